#include "export/article.h"

static void block_clear(void *data)
{
    Block *block = data;
    g_free(block->text);
    g_clear_pointer(&block->table, table_free);
    g_clear_pointer(&block->scene, scene_free);
}

Article *article_new(const Problem *problem, const Theme *theme)
{
    Article *article = g_new(Article, 1);
    *article = (Article){problem_ref(problem), *theme, g_array_new(FALSE, FALSE, sizeof(Block))};
    g_array_set_clear_func(article->blocks, block_clear);
    return article;
}

void article_free(Article *article)
{
    g_array_unref(article->blocks);
    problem_unref(article->problem);
    g_free(article);
}

void article_add_text(Article *article, BlockKind kind, const char *text)
{
    if (text && *text)
        g_array_append_vals(article->blocks, &(Block){kind, .text = g_strdup(text)}, 1);
}

void article_add_table(Article *article, Table *table)
{
    if (table && table->n_rows > table->n_heading_rows)
        g_array_append_vals(article->blocks, &(Block){BLOCK_TABLE, .table = table}, 1);
    else if (table)
        table_free(table);
}

void article_add_figure(Article *article, Scene *scene)
{
    if (scene)
        g_array_append_vals(article->blocks, &(Block){BLOCK_FIGURE, .scene = scene}, 1);
}
