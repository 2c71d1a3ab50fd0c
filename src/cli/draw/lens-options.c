#include "cli/draw/lens-options.h"

#include "language/fragment.h"
#include "lenses/integer/lens.h"
#include "lenses/registry.h"
#include "lenses/simplex/lens.h"

static char *lens_name;
gboolean option_is_for_print;
gboolean option_translates;

const GOptionEntry lens_entries[] = {
    {"print", 0, 0, G_OPTION_ARG_NONE, &option_is_for_print, N_("Use only black, white and greys"),
     NULL},
    {"translate", 0, 0, G_OPTION_ARG_NONE, &option_translates,
     N_("Write its words in your language, not in English"), NULL},
    {"lens", 0, 0, G_OPTION_ARG_STRING, &lens_name,
     N_("geometry, simplex, sensitivity, duality or integer; else the other options decide"),
     N_("LENS")},
    G_OPTION_ENTRY_NULL,
};

const Choice *const *all_choices(void)
{
    static GPtrArray *list;
    list = list ? list : lenses_list_choices();
    return (const Choice *const *)list->pdata;
}

static bool is_telling(const Choice *choice)
{
    return choice->help && !choice->is_minor && options_text(choice->key);
}

static bool has_option(const Choice *const *choices, const Choice *wanted)
{
    for (; choices && *choices; choices++)
        if (g_strcmp0((*choices)->key, wanted->key) == 0 &&
            ((*choices)->kind != CHOICE_WORD || !g_str_equal(wanted->key, "page") ||
             fragment_read_word("", options_text("page"), (*choices)->words, NULL) != NONE))
            return true;
    return false;
}

/* The page may be NULL. */
static bool has_all_options(const Lens *lens, const Lens *page)
{
    for (const Choice *const *choice = all_choices(); *choice; choice++)
        if (is_telling(*choice) && !has_option(lens->choices, *choice) &&
            !(page && has_option(page->choices, *choice)))
            return false;
    return true;
}

/* The first that has all the options given, or NONE. A lens with no pages is its own. */
static int find_page(const Lens *lens)
{
    for (int k = 0; lens->pages && lens->pages[k]; k++)
        if (has_all_options(lens, lens->pages[k]) &&
            (!options_text("page") ||
             g_ascii_strcasecmp(options_text("page"), lens->choices[0]->words[k]) == 0))
            return k;
    return !lens->pages && has_all_options(lens, NULL) ? 0 : NONE;
}

static const Lens *find_lens(const Lens *usual, GError **error)
{
    if (lens_name) {
        const int index = lenses_read_id("--lens", lens_name, error);
        return index == NONE ? NULL : all_lenses()[index];
    }
    for (const Lens *const *lens = all_lenses(); find_page(usual) == NONE && *lens; lens++)
        if (find_page(*lens) != NONE)
            return *lens;
    return usual;
}

const Lens *options_take_lens(const Lens *usual, GError **error)
{
    const char *page = NULL;
    if (!options_take_integer_method(&page, error))
        return NULL;
    if (page)
        options_replace("page", page);
    const Lens *lens = find_lens(usual, error);
    if (!lens)
        return NULL;
    g_autoptr(GPtrArray) own = g_ptr_array_new_null_terminated(1, NULL, TRUE);
    lens_list_choices(lens, own);
    for (const Choice *const *choice = all_choices(); *choice; choice++)
        if ((*choice)->is_minor)
            g_ptr_array_add(own, (void *)*choice);
    if ((!page || lens == &integer_lens) && !options_take((const Choice *const *)own->pdata, error))
        return NULL;
    if (find_page(lens) == NONE)
        return refuse_option(error, _("Some of these options belong to another lens or page."));
    if (lens->pages)
        choices_set_word(options_chosen(), lens->choices[0], find_page(lens));
    return options_check_change(0, error) ? lens : NULL;
}

bool options_name_lens(void)
{
    return lens_name || options_text("page");
}

void request_notice_lens(const Request *request, const Lens *lens, const Context *context)
{
    if (lenses_find_verdict(context) != lens)
        command_notice_relaxation(request);
    if (lens == &simplex_lens && context->answer.value)
        command_notice_walk(request, context->answer.value);
}
