// The looks that a cell of an xlsx file can have.

interface Look {
  font?: keyof typeof FONTS;
  fill?: keyof typeof FILLS;
  hasRuleAbove?: boolean;
  alignment?: string;
}

const font = (size: number, weight = '', colour = '') =>
  `<font>${weight}<sz val="${size}"/>${colour && `<color rgb="FF${colour}"/>`}<name val="Calibri"/></font>`;
const solid = (colour: string) =>
  `<fill><patternFill patternType="solid"><fgColor rgb="FF${colour}"/></patternFill></fill>`;
const border = (top: string) => `<border><left/><right/>${top}<bottom/><diagonal/></border>`;

const FONTS = {
  plain: font(12),
  error: font(12, '', 'BB1F24'),
  bold: font(12, '<b/>'),
  title: font(16, '<b/>'),
  muted: font(12, '', '586170'),
  link: font(12, '<u/>', '1F5FBF'),
};

/** Excel takes the first two to be these, whatever they are. */
const FILLS = {
  none: '<fill><patternFill patternType="none"/></fill>',
  reserved: '<fill><patternFill patternType="gray125"/></fill>',
  heading: solid('ECEEF2'),
  marked: solid('FFF4D6'),
};

const WRAPPED = 'vertical="top" wrapText="1"';

const LOOKS = {
  plain: {},
  error: { font: 'error' },
  heading: { font: 'bold', fill: 'heading', alignment: 'horizontal="left" wrapText="1"' },
  rightHeading: { font: 'bold', fill: 'heading', alignment: 'horizontal="right" wrapText="1"' },
  title: { font: 'title', alignment: WRAPPED },
  section: { font: 'bold', fill: 'heading' },
  bold: { font: 'bold', alignment: WRAPPED },
  wrapped: { alignment: WRAPPED },
  muted: { font: 'muted', alignment: WRAPPED },
  remark: { font: 'muted', alignment: 'horizontal="left" indent="1"' },
  link: { font: 'link', alignment: 'horizontal="left" indent="1"' },
  total: { font: 'bold', hasRuleAbove: true },
  marked: { font: 'bold', fill: 'marked' },
} satisfies Record<string, Look>;

export type XlsxStyle = keyof typeof LOOKS;

const FIRST_CUSTOM_FORMAT = 164;

export const escapedXml = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('"', '&quot;');

export interface CellStyle {
  style?: XlsxStyle;
  /** An Excel number format. */
  format?: string;
  /** Set off from the left, as text beside a number needs to be. */
  isIndented?: boolean;
}

/** Collects the styles that a workbook's cells use. */
export class StyleSheet {
  private readonly styles: CellStyle[] = [{}];
  private readonly indices = new Map([['plain//', 0]]);

  indexOf({ style = 'plain', format = '', isIndented }: CellStyle): number {
    const key = `${style}/${isIndented ? 'indented' : ''}/${format}`;
    const index = this.indices.get(key) ?? this.styles.push({ style, format, isIndented }) - 1;
    this.indices.set(key, index);
    return index;
  }

  /** The contents of the styleSheet element. */
  *xml(): Iterable<string> {
    const list = (tag: string, items: string[]) =>
      items.length > 0 ? `<${tag} count="${items.length}">${items.join('')}</${tag}>` : '';
    const formats = [...new Set(this.styles.flatMap(({ format }) => format || []))];
    function xf({ style = 'plain', format, isIndented }: CellStyle): string {
      const look: Look = LOOKS[style];
      const alignment = isIndented
        ? 'horizontal="left" indent="1"'
        : (look.alignment ?? (format?.startsWith('yyyy') ? 'horizontal="left"' : ''));
      const ids = [
        `numFmtId="${format ? FIRST_CUSTOM_FORMAT + formats.indexOf(format) : 0}"`,
        `fontId="${Object.keys(FONTS).indexOf(look.font ?? 'plain')}"`,
        `fillId="${Object.keys(FILLS).indexOf(look.fill ?? 'none')}"`,
        `borderId="${look.hasRuleAbove ? 1 : 0}"`,
      ];
      const applied = ['NumberFormat', 'Font', 'Fill', 'Border', 'Alignment'].map((part) => `apply${part}="1"`);
      return `<xf ${[...ids, ...applied].join(' ')}>${alignment && `<alignment ${alignment}/>`}</xf>`;
    }
    yield list(
      'numFmts',
      formats.map((code, k) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + k}" formatCode="${escapedXml(code)}"/>`),
    );
    yield list('fonts', Object.values(FONTS));
    yield list('fills', Object.values(FILLS));
    yield list('borders', [border('<top/>'), border('<top style="thin"/>')]);
    yield list('cellStyleXfs', ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']);
    yield list('cellXfs', this.styles.map(xf));
    yield list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']);
  }
}
