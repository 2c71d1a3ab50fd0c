/* A computation that a lens needs, and all that a lens is given to work from. */
#pragma once

#include "base/runner.h"
#include "draw/figure.h"
#include "lens/choice.h"
#include "solve/study.h"

typedef struct {
    const Study *study;
    const char *text; /* of its problem */
    TypesetOptions numbers;
    const Choices *choices; /* only those that the analysis lists */
    const void *earlier; /* the value of the analysis that it builds on, which outlives its own */
    Progress *progress;
} Inputs;

/* It runs on any thread, and its value never changes. So it is run again only for another study,
 * or when one of its choices has changed. */
typedef struct Analysis Analysis;
struct Analysis {
    /* NULL if cancelled. It may set an error and still give what is next best: the window shows
     * both, and the command line stops. */
    void *(*run)(const Inputs *inputs, GError **error);
    GDestroyNotify free;
    const Choice *const *choices; /* may be NULL, as may the next */
    const Analysis *earlier;
    bool is_typeset; /* so that it also depends on how numbers are shown */
};

typedef struct {
    /* While a new value is awaited, this may be the last one for the same study. */
    const void *value;
    const GError *error;
    const Analysis *awaited; /* which is busy or cancelled; NULL if the answer is up to date */
} Answer;

typedef enum {
    MEDIUM_SCREEN,
    MEDIUM_PAPER, /* or a terminal: all the steps, one after another */
    MEDIUM_SLIDES,
} Medium;

typedef struct {
    const Study *study;
    const char *text; /* of its problem, as a GRefString */
    const Choices *choices;
    Runner *runner;
    Medium medium;
    FigureState state;
    Point figure_size; /* in print */
    Answer answer;     /* of the lens's own analysis */
    double position;   /* among the steps; between two while it glides */
} Context;

/* Starts the analysis unless it is cached or running. */
void analysis_start(const Analysis *analysis, const Context *context);
/* The same, with a brief wait if the problem is small. The answer holds until the main loop runs,
 * or the context changes.
 */
Answer analysis_ask(const Analysis *analysis, const Context *context);

static inline Typeset *context_new_typeset(const Context *context)
{
    return typeset_new(context->study->problem, context->state.numbers);
}
