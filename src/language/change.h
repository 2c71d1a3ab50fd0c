/* Writes a change into a problem's text. */
#pragma once

#include "model/change.h"

/* Like the edits of edit.h, of which it is made. The problem is the one that the change was
 * made for, without what is new. */
char *lpp_edit_change(const char *text, const Problem *problem, const Change *change,
                      mpq_srcptr theta);
