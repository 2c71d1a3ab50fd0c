#include "text/page.h"

static void block_free(void *data)
{
    Block *block = data;
    g_clear_pointer(&block->table, table_free);
    if (block->object)
        block->free_object(block->object);
    g_free(block);
}

Page *page_new(const Problem *problem, TypesetOptions numbers)
{
    g_return_val_if_fail(problem, NULL);
    const Page page = {problem_ref(problem), typeset_new(problem, numbers),
                       g_ptr_array_new_with_free_func(block_free)};
    return g_memdup2(&page, sizeof page);
}

void page_free(Page *page)
{
    g_ptr_array_unref(page->blocks);
    typeset_free(page->set);
    problem_unref(page->problem);
    g_free(page);
}

Block *page_append(Page *page, Block block)
{
    block.area = page->area;
    block.text = block.text ? typeset_take(page->set, g_strdup(block.text)) : NULL;
    g_ptr_array_add(page->blocks, g_memdup2(&block, sizeof block));
    return page_block(page, page->blocks->len - 1);
}

Block *page_add(Page *page, BlockKind kind, const char *text)
{
    return text && *text ? page_append(page, (Block){kind, .text = text}) : &page->unused;
}

Block *page_add_paragraph(Page *page, const char *name, unsigned style, const char *text)
{
    Block *block = page_add(page, BLOCK_PARAGRAPH, text);
    block->name = name;
    block->style = style;
    return block;
}

Block *page_add_lines(Page *page, const char *first, const char *second)
{
    return page_add(page, BLOCK_PARAGRAPH, typeset_join(page->set, first, "\n", second));
}

Block *page_add_table(Page *page, const char *name, const char *title, Table *table)
{
    if (table && table->n_rows > table->n_heading_rows)
        return page_append(page, (Block){BLOCK_TABLE, .name = name, .text = title, .table = table});
    g_clear_pointer(&table, table_free);
    return &page->unused;
}

char *page_as_text(const Page *page)
{
    GString *out = g_string_new(NULL);
    for (guint k = 0; k < page->blocks->len; k++) {
        const Block *block = page_block(page, k);
        if (block->kind > BLOCK_TABLE)
            continue;
        if (out->len > 0)
            g_string_append_c(out, '\n');
        if (block->table)
            table_print(block->table, out);
        else
            g_string_append_printf(out, "%s\n", block->text);
    }
    return g_string_free(out, FALSE);
}
