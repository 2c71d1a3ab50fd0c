/* A document as a list of blocks, which can be set as LaTeX or as PDF. */
#pragma once

#include "draw/scene.h"
#include "text/table.h"

typedef enum {
    BLOCK_TITLE,
    BLOCK_SECTION,
    BLOCK_HEADING,
    BLOCK_PARAGRAPH,
    BLOCK_DISPLAY, /* formulas, one to a line */
    BLOCK_TABLE,
    BLOCK_FIGURE,
} BlockKind;

typedef struct {
    BlockKind kind;
    char *text;
    Table *table;
    Scene *scene;
} Block;

typedef struct {
    Problem *problem; /* whose rows give the cells their colours */
    Theme theme;
    GArray *blocks;
} Article;

Article *article_new(const Problem *problem, const Theme *theme);
void article_free(Article *article);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Article, article_free)

/* What is NULL or empty is left out. The table and the scene are taken. */
void article_add_text(Article *article, BlockKind kind, const char *text);
void article_add_table(Article *article, Table *table);
void article_add_figure(Article *article, Scene *scene);

static inline const Block *article_block(const Article *article, guint index)
{
    return &g_array_index(article->blocks, Block, index);
}

/* article-latex.c */
char *article_as_latex(const Article *article);

/* article-pdf.c */

/* On A4 pages. */
GBytes *article_as_pdf(const Article *article, Fonts *fonts);
/* A slide for each heading, with its figure on the left and the rest made to fit beside it. */
GBytes *article_as_slides(const Article *article, Fonts *fonts);
