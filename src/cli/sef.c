#include "base/translation.h"
#include "cli/command.h"
#include "language/writer.h"
#include "lenses/simplex/form-words.h"
#include "text/json.h"

static gboolean explains;

static const GOptionEntry options[] = {
    {"explain", 0, 0, G_OPTION_ARG_NONE, &explains, N_("Put the derivation first, as comments"),
     NULL},
    G_OPTION_ENTRY_NULL,
};

static char *run(const Request *request, GError **error G_GNUC_UNUSED)
{
    command_notice_relaxation(request);
    g_auto(English) english G_GNUC_UNUSED = english_begin();
    g_autoptr(EqualityForm) form = equality_form_new(request->problem);
    g_autoptr(Typeset) set = typeset_new(request->problem, request->numbers);
    g_autoptr(Problem) problem = equality_form_as_problem(set, form);
    g_autoptr(GArray) passages = words_derivation(set, form);
    for (guint k = explains ? passages->len : 0; k-- > 0;) {
        const Passage *passage = &g_array_index(passages, Passage, k);
        g_autofree char *rest = problem->title;
        problem->title = g_strconcat(passage->reason, "\n", passage->equations, "\n\n", rest, NULL);
    }
    g_autofree char *text = lpp_write(problem);
    return request->wants_json ? json_of_text(text) : g_steal_pointer(&text);
}

const Command sef_command = {
    "sef", N_("Print the standard equality form, as a problem"), {options}, NULL, run};
