/** Matches `docs` as a whole parameter of an import's query, and captures its value. It does not match `?nodocs`. */
export const docsQuery = /[?&]docs(?:=([^&]*))?(?:&|$)/;
