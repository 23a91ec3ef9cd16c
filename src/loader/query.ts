/** Matches `docs` as a whole query parameter, and captures its value. It does not match `?nodocs`. */
export const docsQuery = /[?&]docs(?:=([^&]*))?(?:&|$)/;
