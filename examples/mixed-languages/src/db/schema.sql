-- Each time that a depot scans a label.
CREATE TABLE scan (
  code varchar(12) NOT NULL, -- The parcel's code.
  depot varchar(40) NOT NULL, -- Where it was seen.
  seen_at timestamp NOT NULL -- In UTC.
);
