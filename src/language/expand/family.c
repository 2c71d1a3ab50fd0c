/* Families: x1, x2, x_north and x1_2 are all of the family x. Where there is one, a statement about
 * x, x_j or x_ij is about all its members, unless that name stands in the objective or beside
 * others in a row. */
#include "language/expand/expansion.h"
#include "language/names.h"

#include <string.h>

static void family_free(void *data)
{
    g_ptr_array_unref(((Family *)data)->members);
    g_free(data);
}

void knowledge_init(Knowledge *known)
{
    *known = (Knowledge){
        .lengths = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .variables = g_ptr_array_new(),
        .keys = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL),
        .families = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, family_free),
    };
}

void knowledge_clear(Knowledge *known)
{
    g_hash_table_unref(known->lengths);
    g_ptr_array_unref(known->variables);
    g_hash_table_unref(known->keys);
    g_hash_table_unref(known->families);
    g_clear_pointer(&known->problem, problem_unref);
}

int knowledge_length(const Knowledge *known, const char *name)
{
    void *length = NULL;
    return g_hash_table_lookup_extended(known->lengths, name, NULL, &length)
               ? GPOINTER_TO_INT(length)
               : NONE;
}

/* The start of the name, with the ^+ or ^- that ends it. */
static char *cut_stem(const char *name, const char *cut)
{
    return g_strdup_printf("%.*s%s", (int)(cut - name), name, name + strcspn(name, "^"));
}

/* Where the subscript of a name like x_j, xij or cost_t starts, if it has only indices. */
static const char *find_indices(const Expansion *expansion, const char *name)
{
    const char *end = name + strcspn(name, "^");
    const char *second = g_utf8_next_char(name);
    const char *start = end;
    while (start > second &&
           (start[-1] == '_' || expansion_may_be_index(expansion, (const char[]){start[-1], '\0'})))
        start--;
    if (start != second)
        start = strchr(start, '_');
    return start && start < end && end[-1] != '_' ? start : NULL;
}

const Family *expansion_find_family(const Expansion *expansion, const char *name)
{
    const char *indices = find_indices(expansion, name);
    g_autofree char *stem = indices ? cut_stem(name, indices) : NULL;
    const Family *family = stem ? g_hash_table_lookup(expansion->known->families, stem) : NULL;
    /* Beside x_r and x_s, x_t is one more variable. */
    if (!family || !(family->is_numbered || family->is_certain || strpbrk(indices, "ij")))
        family = g_hash_table_lookup(expansion->known->families, name);
    return family && (family->members->len > 1 || family->is_certain) ? family : NULL;
}

/* Takes the stem. */
static void join_family(Knowledge *known, char *stem, Variable *variable, const Usage *usage,
                        bool is_numbered)
{
    Family *family = g_hash_table_lookup(known->families, stem);
    if (family) {
        g_free(stem);
    } else {
        family = g_new0(Family, 1);
        family->members = g_ptr_array_new();
        g_hash_table_insert(known->families, stem, family);
    }
    family->is_numbered |= is_numbered;
    family->is_certain |= usage->is_member;
    g_ptr_array_add(family->members, variable);
}

static void join_families(Knowledge *known, Variable *variable, const Usage *usage)
{
    enum {
        LONGEST_STEM = 100
    };
    const char *name = variable->name;
    const char *second = g_utf8_next_char(name);
    const char *sign = name + strcspn(name, "^");
    for (const char *cut = second; cut < sign && cut < name + LONGEST_STEM; cut++) {
        const bool is_capital = cut == second && g_ascii_isupper(*cut) && !g_ascii_isalpha(cut[1]);
        const bool is_numbered = g_ascii_isdigit(cut[*cut == '_']);
        if (*cut != '_' && !is_numbered && !is_capital)
            continue;
        join_family(known, g_strndup(name, (size_t)(cut - name)), variable, usage, is_numbered);
        if (*sign)
            join_family(known, cut_stem(name, cut), variable, usage, is_numbered);
        if (is_numbered)
            break;
    }
}

static bool may_be_family(const Usage *usage)
{
    return usage->is_bare && !usage->is_beside_others;
}

static void gather_families(Expansion *expansion)
{
    Knowledge *known = expansion->known;
    g_hash_table_remove_all(known->families);
    for (int j = 0; j < problem_n_variables(expansion->problem); j++) {
        Variable *variable = problem_variable(expansion->problem, j);
        const Usage *usage = expansion_usage(expansion, j);
        if (!variable->stands_for &&
            !(may_be_family(usage) && find_indices(expansion, variable->name)))
            join_families(known, variable, usage);
    }
}

/* Returns whether the variable has turned out to be several. */
static bool learn_of_variable(Expansion *expansion, int variable)
{
    const Usage *usage = expansion_usage(expansion, variable);
    const char *name = problem_variable(expansion->problem, variable)->name;
    if (knowledge_length(expansion->known, name) > 0)
        return true;
    const bool has_members =
        usage->length_before > 0 && (g_hash_table_contains(expansion->known->families, name) ||
                                     problem_n_variables(expansion->problem) == 1);
    if (!may_be_family(usage) || !(has_members || expansion_find_family(expansion, name)))
        return false;
    g_hash_table_insert(expansion->known->lengths, g_strdup(name),
                        GINT_TO_POINTER(usage->length_before));
    return true;
}

bool expansion_learn(Expansion *expansion)
{
    Knowledge *known = expansion->known;
    bool has_question = expansion->has_asked || expansion->has_learned;
    for (guint j = 0; j < expansion->usages->len && !has_question; j++)
        has_question = expansion_usage(expansion, (int)j)->is_bare &&
                       !expansion_usage(expansion, (int)j)->is_in_objective;
    if (!has_question && known->n_passes == 0)
        return false;

    const guint n_before = known->variables->len;
    bool has_learned = expansion->has_learned;
    gather_families(expansion);
    g_clear_pointer(&known->problem, problem_unref);
    known->problem = problem_ref(expansion->problem);
    g_ptr_array_set_size(known->variables, 0);
    g_hash_table_remove_all(known->keys);
    for (int j = 0; j < problem_n_variables(expansion->problem); j++) {
        Variable *variable = problem_variable(expansion->problem, j);
        if (variable->stands_for)
            continue;
        if (learn_of_variable(expansion, j)) {
            has_learned = true;
        } else {
            g_ptr_array_add(known->variables, variable);
            g_hash_table_add(known->keys, lpp_name_key(variable->name));
        }
    }
    const bool is_first = known->n_passes++ == 0;
    return has_learned || (expansion->has_asked && (is_first || known->variables->len != n_before));
}
