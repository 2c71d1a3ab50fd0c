#include "language/syntax.h"

#include "language/names.h"

#include <string.h>

enum {
    NODES_IN_BLOCK = 256
};

static void symbol_free(void *data)
{
    Symbol *symbol = data;
    g_free(symbol->key);
    g_free(symbol->name);
    g_free(symbol);
}

Syntax *syntax_new(const char *text)
{
    Syntax *syntax = g_new(Syntax, 1);
    *syntax = (Syntax){
        .text = text,
        .symbols = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, symbol_free),
        .labels = g_ptr_array_new_with_free_func(symbol_free),
        .blocks = g_ptr_array_new_with_free_func(g_free),
    };
    return syntax;
}

void syntax_free(Syntax *syntax)
{
    g_hash_table_unref(syntax->symbols);
    g_ptr_array_unref(syntax->labels);
    g_ptr_array_unref(syntax->blocks);
    g_free(syntax);
}

Node *syntax_new_node(Syntax *syntax, NodeKind kind, Span span)
{
    const int place = syntax->n_nodes++ % NODES_IN_BLOCK;
    if (place == 0)
        g_ptr_array_add(syntax->blocks, g_new(Node, NODES_IN_BLOCK));
    Node *node = (Node *)syntax->blocks->pdata[syntax->blocks->len - 1] + place;
    *node = (Node){.kind = kind, .span = span};
    return node;
}

const Symbol *syntax_find(const Syntax *syntax, const char *name)
{
    if (!strchr(name, '_'))
        return g_hash_table_lookup(syntax->symbols, name);
    g_autofree char *key = lpp_name_key(name);
    return g_hash_table_lookup(syntax->symbols, key);
}

Symbol *syntax_intern(Syntax *syntax, const char *name)
{
    Symbol *symbol = (Symbol *)syntax_find(syntax, name);
    if (symbol)
        return symbol;
    symbol = g_new(Symbol, 1);
    *symbol = (Symbol){.key = lpp_name_key(name), .name = g_strdup(name)};
    g_hash_table_insert(syntax->symbols, symbol->key, symbol);
    return symbol;
}

Symbol *syntax_add_label(Syntax *syntax, char *text)
{
    Symbol *label = g_new0(Symbol, 1);
    label->name = text;
    g_ptr_array_add(syntax->labels, label);
    return label;
}

const Node *node_find(const Node *node, NodeKind kind)
{
    const Node *child = node->first;
    while (child && child->kind != kind)
        child = child->next;
    return child;
}

const Node *node_last(const Node *node)
{
    const Node *child = node->first;
    while (child && child->next)
        child = child->next;
    return child;
}

int node_count(const Node *node)
{
    int count = 0;
    for (const Node *child = node->first; child; child = child->next)
        count++;
    return count;
}

bool node_holds(const Node *node, NodeKind kind)
{
    bool holds = node->kind == kind;
    for (const Node *child = node->first; child && !holds; child = child->next)
        holds = node_holds(child, kind);
    return holds;
}
