/* The reader and the writer of each format, one to a file. docs/formats.md describes them. */
#pragma once

#include "formats/foreign/draft.h"

bool cplex_read(Draft *draft);
char *cplex_write(const Problem *problem);

bool lpsolve_read(Draft *draft);
char *lpsolve_write(const Problem *problem);

bool lindo_read(Draft *draft);
char *lindo_write(const Problem *problem);

bool mps_read_free(Draft *draft);
bool mps_read_fixed(Draft *draft);
char *mps_write(const Problem *problem);

/* Whether there is an objective row under a header, near the top. */
bool sheet_recognize(const char *text);
bool sheet_read(Draft *draft);
char *sheet_write(const Problem *problem);
