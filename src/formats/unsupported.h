/* Formats that are not read. Each is refused by its name, with what to do instead. */
#pragma once

#include "language/diagnostic.h"

/* Each gives the refusal, which is about the whole file, or NULL if it knows no such format. A
 * file's name may be NULL. */

/* By marks that no problem's text has, so it may be asked before anything is read. */
Diagnostic *unsupported_by_marks(const char *data, size_t size, const char *name);
/* By a language's typical statements. Ask only of a text that could not be read. */
Diagnostic *unsupported_by_statements(const char *text);
/* Ask only of a file that could not be read. */
Diagnostic *unsupported_by_ending(const char *name);

/* For a picture that is in no file, such as one on the clipboard. */
const char *unsupported_picture_message(void);
