/* What there is to say, as a list of blocks. The terminal, the window's panel, LaTeX and PDF each
 * set a page in their own way. */
#pragma once

#include "text/table.h"
#include "text/typeset.h"

typedef enum {
    BLOCK_TITLE,
    BLOCK_SECTION,
    BLOCK_HEADING,
    BLOCK_PARAGRAPH,
    BLOCK_DISPLAY, /* formulas, one to a line */
    BLOCK_TABLE,
    BLOCK_FIGURE, /* its object is a Scene */
    /* These are left out of print. */
    BLOCK_HINT,
    BLOCK_CONTROL, /* its object is a Control */
} BlockKind;

/* How the window sets a block. */
typedef enum {
    STYLE_REASON = 1 << 0,
    STYLE_FORMULA = 1 << 1,
    STYLE_VERDICT = 1 << 2,
    STYLE_STRONG = 1 << 3,
    STYLE_FAINT = 1 << 4,
    STYLE_MISTAKE = 1 << 5,
    STYLE_STALE = 1 << 6,
    STYLE_WIDE = 1 << 7,  /* a table, set smaller in a small window; a figure, given half */
    STYLE_SHORT = 1 << 8, /* one that must leave room for what follows */
} BlockStyle;

/* Where the window puts it. */
typedef enum {
    AREA_BODY,
    AREA_SECOND, /* after the body, or beside it if there is room */
    AREA_HEAD,   /* stays in view while those scroll */
    AREA_FOOT,   /* under the plot */
    N_AREAS,
} Area;

typedef struct {
    BlockKind kind;
    unsigned style;
    Area area;
    const char *name; /* by which the window knows it again on the next page; may be NULL */
    const char *text; /* of a table or a control: its title */
    Table *table;
    void *object;
    GDestroyNotify free_object;
} Block;

typedef struct {
    Problem *problem;
    Typeset *set; /* for that problem; its strings last as long as the page */
    GPtrArray *blocks;
    Area area;    /* of the blocks that are added next */
    Block unused; /* stands for what is left out */
} Page;

Page *page_new(const Problem *problem, TypesetOptions numbers);
void page_free(Page *page);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Page, page_free)

static inline Block *page_block(const Page *page, guint index)
{
    g_assert(index < page->blocks->len);
    return page->blocks->pdata[index];
}

/* Each copies its text, and takes its table or object. */
Block *page_append(Page *page, Block block);
/* These leave out what is NULL or empty. */
Block *page_add(Page *page, BlockKind kind, const char *text);
Block *page_add_paragraph(Page *page, const char *name, unsigned style, const char *text);
Block *page_add_lines(Page *page, const char *first, const char *second);
Block *page_add_table(Page *page, const char *name, const char *title, Table *table);

/* For a terminal, with a blank line between blocks. */
char *page_as_text(const Page *page);
