/* What stands between tokens and only arranges the page: blanks, and LaTeX's and Markdown's markup.
 */
#pragma once

#include <glib.h>
#include <stdbool.h>

/* How far a token stands from the one before it. */
typedef enum {
    GAP_NONE,
    GAP_BLANK,
    GAP_WIDE,    /* a tab, or several blanks */
    GAP_CELL,    /* & or \quad */
    GAP_FORMULA, /* one formula ends and another begins, as in $…$ $…$ */
} Gap;

typedef struct {
    const char *text;
    guint64 braces;      /* those that are open, the innermost lowest: 1 for one like \text{ */
    bool is_in_fraction; /* a brace here would hold a part of \frac */
} Layout;

const char *layout_skip(Layout *layout, const char *p, Gap *gap);

/* Past {…}, or p itself when no short group starts there. */
const char *layout_skip_group(const char *p);
const char *layout_skip_letters(const char *p);
/* Whether a relation or ∈ stands between the two places. */
bool layout_has_relation(const char *start, const char *end);
/* Past \begin{bmatrix} or its like, for a command of "\\begin" or "\\end"; else p itself. */
const char *layout_skip_matrix(const char *p, const char *command);

/* For the braces that are tokens. */
static inline void layout_open_brace(Layout *layout)
{
    layout->braces <<= 1;
}

static inline void layout_close_brace(Layout *layout)
{
    layout->braces >>= 1;
}

static inline bool layout_at_end_of_wrapper(const Layout *layout, const char *p)
{
    return *p == '}' && (layout->braces & 1);
}
