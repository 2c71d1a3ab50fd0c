/* From the bytes of a file, however it was saved, to UTF-8 with \n at the end of each line. */
#pragma once

#include "language/diagnostic.h"

/* Reads at most one byte more than the size limit, so that decode_text() can refuse the rest. A
 * path of - is standard input. */
GBytes *decode_read_path(const char *path, GError **error);

bool decode_is_zipped(GBytes *bytes);
/* Knows gzip, UTF-8, UTF-16 and UTF-32, and takes other text for Windows-1252. A workbook, a
 * picture and the like are refused by name. */
char *decode_text(GBytes *bytes, Diagnostic **error);
/* The same, but a file that is no text may also be named by its ending. */
char *decode_file(GBytes *bytes, const char *name, Diagnostic **error);
