/* The worked solution of a problem, and the slides of its walk. */
#pragma once

#include "export/article.h"
#include "lenses/simplex/notation.h"
#include "lenses/simplex/run.h"

typedef enum {
    WORKED_LATEX,
    WORKED_PDF,
    WORKED_SLIDES,
} WorkedKind;

typedef struct {
    WorkedKind kind;

    TypesetOptions numbers;
    Notation notation;
    bool shows_row_operations;
    bool is_for_print; /* in black and white */
    bool translates;
} WorkedOptions;

/* Refuses a problem of a size that nobody works by hand. */
bool worked_can_be_written(const Study *study, GError **error);
/* The contents of the file. Also refuses a walk that is too long. */
GBytes *worked_write(const SimplexRun *simplex, const WorkedOptions *options, Progress *progress,
                     GError **error);
