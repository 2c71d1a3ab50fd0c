/* Ten kinds of integer program, each of the size that a second assignment has. */
#pragma once

#include <glib.h>

enum {
    N_COURSEWORK_KINDS = 10
};

const char *coursework_name(int kind);
/* In CPLEX's format. */
char *coursework_text(int kind, guint32 seed);
