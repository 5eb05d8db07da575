/** The words by which people mark a no-fly zone, in a name or a label. */
const WORDS = String.raw`no[\s-]*(fly|flight|drone)|keep[\s-]*out|exclusion|NFZ|(restricted|prohibited) (area|zone|airspace)|flugverbot`;
const ANYWHERE = new RegExp(String.raw`\b(${WORDS})|flugverbot`, "i");
const AS_LABEL = new RegExp(String.raw`^(is )?(${WORDS})s?[\s-]*(zone|area)?[sn]?\s*($|[:,.(]|[-–] )`, "i");

/** For a name, in which any mention counts. */
export const mentionsNoFly = (text: string): boolean => ANYWHERE.test(text.replaceAll("_", " "));

/** For other text, where "No-fly zone: prison" counts, but "South of the no-fly zone" does not. */
export const isNoFlyLabel = (text: string): boolean => AS_LABEL.test(text.slice(0, 100).replaceAll("_", " ").trim());
