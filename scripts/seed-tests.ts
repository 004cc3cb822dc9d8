import fc from 'fast-check';

// A fixed seed keeps the property tests repeatable; SEED=n explores other inputs.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 20261220) });
