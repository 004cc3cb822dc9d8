export * from '@spanframe/io/node';
