/* Text from a file, a drop or a paste, as it is to appear in the editor. */
#pragma once

#include "formats/format.h"

typedef struct {
    Format format;
    char *text;          /* in our own language */
    char *message;       /* what to tell the user; NULL if it was in our language already */
    bool has_rows;       /* so that, in another format, it is a whole problem */
    bool is_unsupported; /* it was refused by the name of its format */
} Import;

/* Text in our own language is passed on even with mistakes in it, for the editor to point at.
 * Other text that cannot be read is refused, with its line or by the name of its format; but a
 * .lpp file always opens. The file's name may be NULL. */
bool import_text(Import *import, const char *text, const char *name, GError **error);
void import_clear(Import *import);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Import, import_clear)

/* With its line and column, unless it is about the whole text. */
void set_error_at(GError **error, const Diagnostic *mistake);
