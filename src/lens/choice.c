#include "lens/choice.h"

#include "language/fragment.h"
#include "language/reader.h"

#include <stdlib.h>

static const char *const flag_words[] = {"no", "yes", NULL};

Choices *choices_new(void)
{
    return g_hash_table_new_full(NULL, NULL, NULL, g_free);
}

const char *choices_text(const Choices *choices, const Choice *choice)
{
    return g_hash_table_lookup((Choices *)choices, choice);
}

void choices_set(Choices *choices, const Choice *choice, const char *text)
{
    if (text)
        g_hash_table_insert(choices, (void *)choice, g_strdup(text));
    else
        g_hash_table_remove(choices, choice);
}

Choices *choices_copy(const Choices *choices, const Choice *const *list)
{
    Choices *copy = choices_new();
    g_autofree void **all = list ? NULL : g_hash_table_get_keys_as_array((Choices *)choices, NULL);
    for (list = list ? list : (const Choice *const *)all; *list; list++)
        choices_set(copy, *list, choices_text(choices, *list));
    return copy;
}

static gboolean differs_in(void *choice, void *text, void *other)
{
    return g_strcmp0(text, choices_text(other, choice)) != 0;
}

bool choices_equal(const Choices *a, const Choices *b)
{
    return !g_hash_table_find((Choices *)a, differs_in, (void *)b) &&
           !g_hash_table_find((Choices *)b, differs_in, (void *)a);
}

static gboolean has_expired(void *choice, void *text G_GNUC_UNUSED, void *lasts)
{
    return !((const bool *)lasts)[((const Choice *)choice)->lifetime];
}

void choices_expire(Choices *choices, const Problem *before, const Problem *after)
{
    const bool is_edit = before && after;
    const bool has_variables = is_edit && problem_has_same_variables(before, after);
    bool lasts[] = {[LASTS_WINDOW] = true,
                    [LASTS_DOCUMENT] = is_edit,
                    [LASTS_SHAPE] = has_variables &&
                                    problem_n_constraints(before) == problem_n_constraints(after),
                    [LASTS_OBJECTIVE] = has_variables && sparse_equal(before->costs, after->costs),
                    [LASTS_PROBLEM] = false};
    lasts[LASTS_PROBLEM] = lasts[LASTS_OBJECTIVE] && before->sense == after->sense &&
                           problem_agrees_except(before, after, NONE);
    g_hash_table_foreach_remove(choices, has_expired, lasts);
}

bool choices_read(Choices *choices, const Choice *choice, const char *name, const char *text,
                  GError **error)
{
    g_return_val_if_fail(text, false);
    g_auto(mpq_t) number = RATIONAL_ZERO;
    const char *complaint = NULL;
    if (choice->kind == CHOICE_WORD || choice->kind == CHOICE_FLAG) {
        const char *const *words = choice->kind == CHOICE_WORD ? choice->words : flag_words;
        const int index = fragment_read_word(name, text, words, error);
        if (index == NONE)
            return false;
        text = words[index];
    } else if (choice->kind == CHOICE_NUMBER && !lpp_read_constant(number, text)) {
        complaint = _("%s takes a number, such as -3/2.");
    } else if (choice->kind == CHOICE_COUNT &&
               !g_ascii_string_to_signed(text, 10, 1, G_MAXINT, NULL, NULL)) {
        complaint = _("%s must be a whole number, 1 or more.");
    }
    if (complaint)
        g_set_error(error, G_OPTION_ERROR, G_OPTION_ERROR_BAD_VALUE, complaint, name);
    else
        choices_set(choices, choice, text);
    return !complaint;
}

int choices_word(const Choices *choices, const Choice *choice)
{
    g_assert(choice->kind == CHOICE_WORD);
    const char *text = choices_text(choices, choice);
    const int index = text ? fragment_read_word("", text, choice->words, NULL) : 0;
    g_assert(index != NONE);
    return index;
}

void choices_set_word(Choices *choices, const Choice *choice, int index)
{
    g_return_if_fail(choice->kind == CHOICE_WORD && index >= 0);
    choices_set(choices, choice, choice->words[index]);
}

bool choices_flag(const Choices *choices, const Choice *choice)
{
    g_assert(choice->kind == CHOICE_FLAG);
    return g_strcmp0(choices_text(choices, choice), "yes") == 0;
}

int choices_count(const Choices *choices, const Choice *choice, int usual)
{
    const char *text = choices_text(choices, choice);
    return text ? (int)strtol(text, NULL, 10) : usual;
}

bool choices_number(mpq_ptr number, const Choices *choices, const Choice *choice)
{
    const char *text = choices_text(choices, choice);
    const bool is_set = text && lpp_read_constant(number, text);
    if (!is_set)
        mpq_set_ui(number, 0, 1);
    return is_set;
}

void choices_set_number(Choices *choices, const Choice *choice, mpq_srcptr number)
{
    g_hash_table_insert(choices, (void *)choice, rational_to_string(number));
}

GArray *choices_list(const Choices *choices, const Choice *choice)
{
    GArray *list = g_array_new(FALSE, FALSE, sizeof(int));
    for (char *rest = (char *)choices_text(choices, choice); rest && *rest;)
        g_array_append_vals(list, &(int){(int)strtol(rest, &rest, 10)}, 1);
    return list;
}

void choices_set_list(Choices *choices, const Choice *choice, int n_kept, const int *added,
                      int n_added)
{
    g_assert(!choice->key);
    g_autoptr(GArray) list = choices_list(choices, choice);
    g_autoptr(GString) text = g_string_new(NULL);
    for (int k = 0; k < n_kept; k++)
        g_string_append_printf(text, " %d",
                               k < (int)list->len ? g_array_index(list, int, k) : NONE);
    for (int k = 0; k < n_added; k++)
        g_string_append_printf(text, " %d", added[k]);
    choices_set(choices, choice, text->len > 0 ? text->str : NULL);
}

void choice_keep(const Choice *choice, const Choices *choices, Lesson *lesson)
{
    const char *text = choices_text(choices, choice);
    if (choice->key && !choice->setting && text && *text)
        lesson_put(lesson, choice->key, text);
}

void choice_recall(const Choice *choice, Choices *choices, const Problem *problem, Lesson *lesson)
{
    if (choice->setting)
        return;
    const char *key =
        choice->alias && lesson_take(lesson, choice->alias) ? choice->alias : choice->key;
    const char *text = key ? lesson_take(lesson, key) : NULL;
    g_autoptr(GError) error = NULL;
    choices_set(choices, choice, NULL);
    if (text && (!choice->check || choice->check(choice, problem, text, &error)))
        choices_read(choices, choice, key, text, &error);
    if (error)
        lesson_refuse(lesson, key, error->message);
}
