#include "cli/options.h"

#include "config.h"
#include "lenses/integer/pages.h"
#include "lenses/sensitivity/pages.h"
#include "lenses/simplex/choices.h"

typedef struct {
    char *text;
    gboolean is_flagged;
} Given;

static GHashTable *given; /* by key */
static Choices *chosen;

void options_add(GOptionContext *context, const Choice *const *choices)
{
    given = g_hash_table_new(g_str_hash, g_str_equal);
    chosen = choices_new();
    for (; choices && *choices; choices++) {
        const Choice *choice = *choices;
        if (!choice->help || g_hash_table_contains(given, choice->key))
            continue;
        Given *value = g_new0(Given, 1);
        const bool is_flag = choice->kind == CHOICE_FLAG;
        const GOptionEntry entries[] = {
            {choice->key, 0, 0, is_flag ? G_OPTION_ARG_NONE : G_OPTION_ARG_STRING,
             is_flag ? (void *)&value->is_flagged : &value->text, choice->help, choice->argument},
            G_OPTION_ENTRY_NULL,
        };
        g_hash_table_insert(given, (char *)choice->key, value);
        g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
    }
}

const char *options_text(const char *key)
{
    const Given *value = key ? g_hash_table_lookup(given, key) : NULL;
    return !value ? NULL : value->is_flagged ? "yes" : value->text;
}

void options_replace(const char *key, const char *text)
{
    Given *value = g_hash_table_lookup(given, key);
    if (!value)
        return;
    g_free(value->text);
    *value = (Given){g_strdup(text)};
}

bool options_take(const Choice *const *choices, GError **error)
{
    g_return_val_if_fail(given, false);
    for (; *choices; choices++) {
        const char *text = (*choices)->help ? options_text((*choices)->key) : NULL;
        g_autofree char *name = text ? g_strconcat("--", (*choices)->key, NULL) : NULL;
        if (text && !choices_read(chosen, *choices, name, text, error))
            return false;
    }
    return true;
}

Choices *options_chosen(void)
{
    return chosen;
}

bool options_check_change(int least, GError **error)
{
    int count = 0;
    for (const Choice *const *choice = CHOICES(CHANGE_CHOICES); *choice; choice++)
        count += options_text((*choice)->key) != NULL;
    return (count >= least && count <= 1) ||
           refuse_option(
               error,
               _("Give one of --rhs, --cost, --entry, --new-variable, --new-row and --let."));
}

bool options_take_integer_method(const char **page, GError **error)
{
    static const char *const methods[] = {"primal", "big-m", "dual", "cuts", "branch", NULL};
    int method = 0;
    int order = 0;
    if (!command_choose("--method", options_text("method"), methods, &method, error))
        return false;
    *page = method < N_METHODS ? NULL : method == N_METHODS ? "cuts" : "tree";
    if (*page && (options_text("basis") || options_text("compare")))
        return refuse_option(
            error, _("--basis and --compare are for the simplex method, not for cuts or branch."));
    /* Only in the window can the student choose each branching. */
    if (!command_choose("--order", options_text("order"), WORDS("depth", "breadth", "best"), &order,
                        error) ||
        !options_take(CHOICES(&rule_choice, &order_choice, &node_limit_choice), error))
        return false;
    for (const Choice *const *choice = CHOICES(WALK_CHOICES); *page && *choice; choice++)
        options_replace((*choice)->key, NULL);
    return true;
}

Context request_context(const Request *request, const Study *study)
{
    return (Context){study,           request->text, chosen,
                     request->runner, MEDIUM_PAPER,  {.numbers = request->numbers}};
}

bool context_compute(Context *context, const Lens *lens, GError **error)
{
    lens_complete(lens, context->study, chosen);
    lens_compute(lens, context);
    return lens_check(lens, context, error);
}
