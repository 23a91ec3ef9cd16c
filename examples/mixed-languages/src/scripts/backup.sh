#!/bin/sh
# Nightly jobs. Source this file from cron.

# Writes the scans to a compressed dump.
#
# Arguments:
#   The folder to write to
backup_scans() {
  pg_dump --table scan | gzip >"$1/scans.sql.gz"
}
