// A user-defined type: IPv4 addresses, stored as 32-bit integers.
import {
  array,
  Dtype,
  DtypeError,
  type NumericVector,
  registerDtype,
  storageFromArrow,
  WrappedVector,
} from 'spanframe';

/** One IPv4 address. */
export class IpAddress {
  /** The address as an unsigned 32-bit integer. */
  readonly bits: number;

  constructor(bits: number) {
    this.bits = bits;
  }

  /** Reads dotted text such as `10.0.0.1`. */
  static parse(text: string): IpAddress | undefined {
    const octets = /^\d{1,3}(\.\d{1,3}){3}$/.test(text) ? text.split('.').map(Number) : [];
    if (octets.length === 0 || octets.some((octet) => octet > 255)) return undefined;
    return new IpAddress(octets.reduce((bits, octet) => bits * 256 + octet));
  }

  toString(): string {
    return [24, 16, 8, 0].map((shift) => (this.bits >>> shift) & 255).join('.');
  }
}

/** A column of addresses. Taking, concatenating, hashing, sorting and Arrow storage come from the wrapped integers. */
export class IpVector extends WrappedVector<'ipv4', NumericVector> {
  valueAt(row: number): IpAddress {
    return new IpAddress(this.storage.valueAt(row));
  }
}

class IpDtype extends Dtype<'ipv4'> {
  readonly tag = 'ipv4';
  readonly name = 'ipv4';

  override get extension() {
    return { name: 'example.ipv4', metadata: '' };
  }

  fromValues(values: readonly unknown[]): IpVector {
    const bits = values.map((value, row) => {
      if (value === null || value === undefined) return null;
      const address = typeof value === 'string' ? IpAddress.parse(value) : value;
      if (address instanceof IpAddress) return address.bits;
      throw new DtypeError(`${value} at row ${row} is not an IPv4 address.`);
    });
    return new IpVector(this, array(bits, { dtype: 'uint32' }));
  }
}

const ipv4 = new IpDtype();

registerDtype({
  parse: (name) => (name === ipv4.name ? ipv4 : undefined),
  owns: (value) => value instanceof IpAddress,
  infer: () => ipv4,
  fromArrow(data, extension) {
    if (extension?.name !== ipv4.extension.name) return undefined;
    return new IpVector(ipv4, storageFromArrow(data).astype('uint32'));
  },
});

declare module 'spanframe' {
  interface DtypeValues {
    ipv4: IpAddress;
  }
}
