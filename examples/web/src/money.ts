// Amounts stay strings from the server to the screen. Arithmetic on them uses bigint.

/** As the API sends and takes it, such as "1250.500". */
export type Decimal = `${number}`;

/** `Intl` reads a string digit for digit, however long it is. */
export function formatMoney(amount: Decimal, locale: string): string {
  const decimals = amount.split(".")[1]?.length ?? 0;
  return new Intl.NumberFormat(locale, { minimumFractionDigits: decimals }).format(amount);
}

/** A response's amounts have all of their currency's decimals. */
export function minorUnits(amount: Decimal): bigint {
  return BigInt(amount.replace(".", ""));
}

/** What someone typed, in Western or Arabic-Indic digits. Null if it is not an amount. */
export function parseMoney(text: string): Decimal | null {
  const western = text.trim().replace(/[٠-٩]/g, (digit) => String("٠١٢٣٤٥٦٧٨٩".indexOf(digit))).replace("٫", ".");
  return /^-?\d+(\.\d+)?$/.test(western) ? (western as Decimal) : null;
}
