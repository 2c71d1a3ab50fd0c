/* A walk in the making: the iterations of one phase. The methods string phases together.
 *
 * Only run_phase() uses doubles, and it takes back what they get wrong. Before and after it, the
 * engine's arithmetic is exact and its basis is regular. */
#pragma once

#include "simplex/textbook/methods.h"

typedef struct {
    const WalkOptions *options;
    Progress *progress;
    Engine *engine;
    Walk *walk;
    Phase phase;
    int phase_start;
    Rule rule;
    int last_gain; /* the last step that was seen to change the objective, or NONE */
    guint n_chosen;
    bool heeds_only_m;
    GHashTable *visited; /* fingerprint of a basis → its step, in this phase and under this rule */
    guint64 fingerprint;
} Run;

void run_enter_phase(Run *run, Phase phase);
/* Enters the phase and pivots until it ends. Returns that ending without recording it. */
Step run_phase(Run *run, Phase phase);

/* A step at the current basis, with no pivot yet. */
Step run_step(const Run *run, Move move);
/* Adds the step to the walk, and makes its pivot. */
void run_record(Run *run, Step step);
bool run_uses_artificials(Run *run);
