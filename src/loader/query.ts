/** Matches `docs` as a whole query parameter, and captures its value. `?nodocs` is somebody else's. */
export const docsQuery = /[?&]docs(?:=([^&]*))?(?:&|$)/;
