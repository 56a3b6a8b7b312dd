/** Which interface each HTML element has. */
import { words } from '../binding/define.ts';

/** `Name` stands for `HTMLNameElement`, and its tag is `name` unless others are listed. */
const INTERFACES = `Anchor:a Area Audio Base Body BR Button Canvas Data DataList Details Dialog Div DList:dl Embed FieldSet
  Form Head Heading:h1,h2,h3,h4,h5,h6 HR Html IFrame Image:img Input Label Legend LI Link Map Menu Meta Meter Mod:del,ins
  Object OList:ol OptGroup Option Output Paragraph:p Picture Pre Progress Quote:blockquote,q Script Select Slot Source Span
  Style Table TableCaption:caption TableCell:td,th TableCol:col,colgroup TableRow:tr TableSection:thead,tbody,tfoot
  Template TextArea Time Title Track UList:ul Video
  :abbr,address,article,aside,b,bdi,bdo,center,cite,code,dd,dfn,dt,em,figcaption,figure,footer,header,hgroup,i,kbd,main
  :mark,nav,noscript,rp,rt,ruby,s,samp,search,section,small,strong,sub,summary,sup,u,var,wbr`;

export const interfaceByTag = new Map(
  words(INTERFACES).flatMap((entry) => {
    const [name = '', tags = name.toLowerCase()] = entry.split(':');
    return tags.split(',').map((tag) => [tag, `HTML${name}Element`] as const);
  }),
);

export const isCustomName = (name: string): boolean => /^[a-z][^\sA-Z/>]*$/.test(name) && name.includes('-');
