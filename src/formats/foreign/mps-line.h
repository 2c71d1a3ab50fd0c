/* A line of MPS as a list of fields, with the blank ones left out. The free layout parts them by
 * spaces; the fixed one by columns, so that its names may hold spaces. */
#pragma once

#include "language/diagnostic.h"

enum {
    MPS_MOST_FIELDS = 6
};

typedef struct {
    const char *text; /* of the whole file */
    Span span;
    Span fields[MPS_MOST_FIELDS];
    int n_fields; /* one more than the most, if there are too many */
} MpsLine;

/* Whether a field that starts with $ is a name. If not, it begins a comment. */
typedef bool (*MpsNameTest)(const MpsLine *line, int field, const void *data);

void mps_line_split_free(MpsLine *line, MpsNameTest is_name, const void *data);
void mps_line_split_fixed(MpsLine *line, MpsNameTest is_name, const void *data);

char *mps_field_text(const MpsLine *line, int field);
/* Whether it is there, and is one of these words, which have | between them. */
bool mps_field_is(const MpsLine *line, int field, const char *choices);
bool mps_field_is_number(const MpsLine *line, int field);
