export {
  type DataPackage,
  type DataPackageOptions,
  type PackageReport,
  readDataPackage,
  validateDataPackage,
} from './node/data-package.ts';
export { type Path, readFile, readFileBatches, writeFile } from './node/files.ts';
