/* The names that one label gives to the rows of its statement. */
#include "language/expand/expansion.h"

#include <string.h>

/* "stock[t]:" and "stock_t:" are the label stock. */
static char *stem_of_label(const Expansion *expansion, const char *label)
{
    const char *cut = expansion->scope->len > 0 ? strpbrk(label, "[(") : NULL;
    cut = cut || expansion->scope->len == 0 ? cut : strrchr(label, '_');
    for (const char *p = cut; p && *p; p++)
        if (!strchr("[](){}_, ", *p) &&
            !expansion_find_binding(expansion, (const char[]){*p, '\0'}))
            cut = NULL;
    return cut && cut > label ? g_strchomp(g_strndup(label, (size_t)(cut - label)))
                              : g_strdup(label);
}

static char *name_instance(const Expansion *expansion, const char *label, int entry)
{
    g_autoptr(GArray) indices = g_array_new(FALSE, FALSE, sizeof(Index));
    for (guint k = 0; k < expansion->scope->len; k++)
        g_array_append_val(indices, g_array_index(expansion->scope, Binding, k).index);
    if (entry > 0)
        g_array_append_vals(indices, &(Index){entry}, 1);
    g_autofree char *stem = stem_of_label(expansion, label);
    return member_name(stem, (const Index *)(void *)indices->data, (int)indices->len);
}

/* The parts of "mix: 1 <= x + y <= 4" are mix_min and mix_max; those of a list take a number. */
static void name_parts(const GPtrArray *parts, const char *name)
{
    Constraint **rows = (Constraint **)parts->pdata;
    const bool is_range = parts->len == 2 && rows[0]->relation * rows[1]->relation < 0;
    for (guint k = 0; k < parts->len; k++) {
        if (parts->len == 1)
            rows[k]->name = g_strdup(name);
        else if (is_range)
            rows[k]->name =
                g_strconcat(name, rows[k]->relation == RELATION_AT_LEAST ? "_min" : "_max", NULL);
        else
            rows[k]->name = g_strdup_printf("%s_%u", name, k + 1);
    }
}

bool expansion_label_rows(Expansion *expansion, const Node *label, guint first,
                          const GArray *entries)
{
    int n_entries = 0;
    int n_labels = 0;
    for (guint k = 0; k < entries->len; k++)
        n_entries = MAX(n_entries, g_array_index(entries, int, k));
    for (const Node *each = label; each->kind == NODE_LABEL; each = each->next)
        n_labels++;
    if (label->is_listed && n_labels != n_entries)
        return findings_fail(
            &expansion->findings, label->span,
            _("The sizes do not fit: this list of labels has size %d, but its rows have size %d."),
            n_labels, MAX(n_entries, 1));
    for (int entry = 0; entry <= n_entries; entry++) {
        g_autoptr(GPtrArray) parts = g_ptr_array_new();
        for (guint k = 0; k < entries->len; k++)
            if (g_array_index(entries, int, k) == entry)
                g_ptr_array_add(parts, expansion->constraints->pdata[first + k]);
        label = label->is_listed && entry > 1 ? label->next : label;
        g_autofree char *name =
            name_instance(expansion, label->symbol->name, label->is_listed ? 0 : entry);
        name_parts(parts, name);
    }
    return true;
}
