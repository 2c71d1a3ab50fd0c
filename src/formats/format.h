/* Every format that a problem can be read from and written in. */
#pragma once

#include "language/diagnostic.h"

typedef enum {
    FORMAT_LPP,
    FORMAT_CPLEX,
    FORMAT_LPSOLVE,
    FORMAT_LINDO,
    FORMAT_MPS,
    FORMAT_CSV,
    N_FORMATS,
} Format;

/* As the command line knows them. Ends with NULL. */
extern const char *const format_names[N_FORMATS + 1];
/* "CPLEX LP" */
const char *format_title(Format format);
/* ".lp" */
const char *format_ending(Format format);

/* Whether a file of that name is in our language, whatever it holds. The name may be NULL. */
bool format_is_own_name(const char *name);
/* The format that the text most looks like. The file's name only breaks ties, and may be NULL. */
Format format_guess(const char *text, const char *name);

/* Reads the text in the format that it looks like, or failing that, in another that it may be. The
 * error is that of the first, or names a format that is not read, such as GAMS. Sets *format either
 * way. Notices and error may be NULL. */
Problem *format_read(const char *text, const char *name, Format *format, GPtrArray *notices,
                     Diagnostic **error);

/* As lpp_read(), but a text that fails and is plainly in a format that is not read is refused by
 * that format's name, at the empty span before the text. */
Problem *format_read_own(const char *text, GPtrArray *notices, Diagnostic **error);
/* The refusal by name that the text gets if it fails as our language, or NULL. Reads nothing. */
Diagnostic *format_suspect(const char *text, const char *name);

/* Only our own language has unions; the others leave them out. */
char *format_write(const Problem *problem, Format format);
