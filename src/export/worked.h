/* A lens's work on a problem, written out step by step; or the complete solution. */
#pragma once

#include "lens/lens.h"

typedef enum {
    WORKED_LATEX,
    WORKED_PDF,
    WORKED_SLIDES,
} WorkedKind;

typedef struct {
    WorkedKind kind;
    const Lens *lens;  /* NULL for the simplex method, with what every other lens adds to it */
    bool is_for_print; /* in black and white */
    bool translates;
} WorkedOptions;

/* Refuses a problem of a size that nobody works by hand. */
bool worked_can_be_written(const Study *study, GError **error);
/* The contents of the file. The context's runner must work in place. Also refuses too many steps.
 */
GBytes *worked_write(const Context *given, const WorkedOptions *options, GError **error);
