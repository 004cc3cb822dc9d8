import type { ReadOptions, TextOptions, Vector } from '../core/vector.ts';
import { WrappedVector } from '../core/wrapped-vector.ts';
import { cast } from '../dtype/cast.ts';
import type { ArrowExtension, Dtype } from '../dtype/dtype.ts';
import type { NestedValue } from '../dtype/tags.ts';
import { ArrowDtype } from './arrow-dtype.ts';

class UnknownExtensionDtype extends ArrowDtype {
  override equals(other: Dtype): boolean {
    return super.equals(other) && this.extension?.metadata === other.extension?.metadata;
  }

  override castTo(vector: Vector, target: Dtype): Vector {
    return cast((vector as UnknownExtensionVector).storage, target);
  }
}

/** A column of an extension type that is not registered. It reads as its storage, and is written back under its name. */
export class UnknownExtensionVector extends WrappedVector<'arrow'> {
  /** Marks `storage` with `extension`. */
  static wrap(extension: ArrowExtension, storage: Vector): UnknownExtensionVector {
    const sample = () => UnknownExtensionVector.wrap(extension, storage.sliceRows(0, 0));
    return new UnknownExtensionVector(
      new UnknownExtensionDtype(`extension<${extension.name}, ${storage.dtype}>`, sample, { extension }),
      storage,
    );
  }

  /** The stored value of a present row. */
  valueAt(row: number, options?: ReadOptions): NonNullable<NestedValue> {
    return this.storage.valueAt(row, options) as NonNullable<NestedValue>;
  }

  /** The text of the stored values. */
  override toText(options?: TextOptions): (string | null)[] {
    return this.storage.toText(options);
  }
}
