/* The simplex method, step by step. */
#pragma once

#include "app/lenses/cp-lens.h"
#include "lenses/simplex/run.h"

#define CP_TYPE_SIMPLEX_LENS (cp_simplex_lens_get_type())
G_DECLARE_FINAL_TYPE(CpSimplexLens, cp_simplex_lens, CP, SIMPLEX_LENS, CpLens)

/* For the walk that it shows, or would show, of the session's study. The start is a copy. */
RunRequest cp_simplex_lens_copy_request(CpSimplexLens *self);
