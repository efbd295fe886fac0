function twoDigits(value: number): string {
  return String(value % 100).padStart(2, '0');
}

export function clockTime(moment: Date): string {
  return [moment.getHours(), moment.getMinutes(), moment.getSeconds()].map(twoDigits).join(':');
}

/** `mm/dd/yy`, or in the European form `dd.mm.yy`. */
export function calendarDate(moment: Date, european: boolean): string {
  const [year, month, day] = [moment.getFullYear(), moment.getMonth() + 1, moment.getDate()].map(twoDigits);
  return european ? `${day}.${month}.${year}` : `${month}/${day}/${year}`;
}

/** `1,234.560`, or with a decimal comma `1.234,560`. */
export function secondsText(milliseconds: number, decimalComma: boolean): string {
  const [whole, fraction] = (milliseconds / 1000).toFixed(3).split('.');
  const [thousands, point] = decimalComma ? '.,' : ',.';
  return whole.replace(/\B(?=(\d{3})+$)/g, thousands) + point + fraction;
}
