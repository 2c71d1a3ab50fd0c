/* What every command shares: its usage, its input, and how its answer or its failure is told. */
#include "base/store.h"
#include "base/translation.h"
#include "cli/options.h"
#include "cli/watch.h"
#include "config.h"
#include "formats/decode.h"
#include "formats/format.h"
#include "language/fragment.h"
#include "language/named.h"
#include "model/discrete.h"

#include <errno.h>
#include <stdio.h>

/* Output is UTF-8 in every locale, which g_print() would not leave alone. */
static void print(const char *text)
{
    (void)fputs(text, stdout);
}

static void print_error(const char *text)
{
    (void)fputs(text, stderr);
}

static char *overview(const Command *const *commands)
{
    GString *text = g_string_new(_("Usage:\n  cornerpoint-cli COMMAND [OPTION…] FILE\n\n"
                                   "Studies a linear program, in exact fractions. A FILE of - is "
                                   "standard input.\n\nCommands:\n"));
    for (size_t k = 0; commands[k]; k++)
        g_string_append_printf(text, "  %-10s %s\n", commands[k]->name, _(commands[k]->summary));
    g_string_append(text,
                    _("\nOptions:\n  --help     Show this help, or after a command, its options\n"
                      "  --version  Show the version\n"));
    return g_string_free(text, FALSE);
}

static ExitStatus refuse_usage(const char *message, const Command *command)
{
    g_printerr("cornerpoint-cli: %s\n", message);
    g_autofree char *help = g_strjoin(" ", "cornerpoint-cli", command ? command->name : "--help",
                                      command ? "--help" : NULL, NULL);
    g_printerr(_("Try “%s”.\n"), help);
    return EXIT_BAD_USAGE;
}

static void print_diagnostic(const char *path, const Diagnostic *diagnostic)
{
    g_printerr(diagnostic->kind == DIAGNOSTIC_ERROR ? "%s:%d:%d: %s\n"
                                                    : _("%s:%d:%d: notice: %s\n"),
               path, diagnostic->line, diagnostic->column, diagnostic->message);
}

void command_notice(const Request *request, const char *message)
{
    g_printerr(_("%s:%d:%d: notice: %s\n"), request->path, 1, 1, message);
}

void command_notice_relaxation(const Request *request)
{
    if (problem_is_discrete(request->problem))
        command_notice(request, _("The results are those of the linear relaxation: “integer”, "
                                  "“binary” and “either … or” are not enforced."));
}

void command_notice_walk(const Request *request, const SimplexRun *simplex)
{
    const Walk *steps = simplex->route.walk;
    if (walk_step(steps, 0)->phase == PHASE_DUAL && walk_ending(steps)->phase != PHASE_DUAL)
        command_notice(request,
                       _("The first basis is not dual feasible, so the walk finds a feasible basis "
                         "and finishes with primal pivots. --method primal is the other way on."));
}

/* Takes the text. */
static char *apply_settings(char *text, GStrv settings, GError **error)
{
    for (; text && settings && *settings; settings++) {
        g_autofree char *before = text;
        text = lpp_set_named(before, *settings, error);
    }
    return text;
}

/* Sets the request's text and problem. An error that is not printed is one of usage. */
static bool read_problem(Request *request, GStrv settings, GError **usage)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GBytes) bytes = decode_read_path(request->path, &error);
    if (!bytes) {
        g_printerr("%s:1:1: %s\n", request->path, error->message);
        return false;
    }
    g_autoptr(Diagnostic) mistake = NULL;
    g_autoptr(GPtrArray) notices = diagnostic_list_new();
    g_autofree char *text =
        apply_settings(decode_file(bytes, request->path, &mistake), settings, usage);
    request->text = text ? g_ref_string_new(text) : NULL;
    Format format = FORMAT_LPP;
    if (request->text)
        request->problem = format_read(request->text, request->path, &format, notices, &mistake);
    if (mistake)
        print_diagnostic(request->path, mistake);
    for (guint k = 0; k < notices->len; k++)
        print_diagnostic(request->path, notices->pdata[k]);
    if (request->problem && settings && format != FORMAT_LPP)
        return refuse_option(usage, _("Only Cornerpoint’s own language has named numbers to set."));
    return request->problem != NULL;
}

bool command_choose(const char *option, const char *value, const char *const *choices, int *index,
                    GError **error)
{
    *index = value ? fragment_read_word(option, value, choices, error) : 0;
    return *index != NONE;
}

bool command_choose_ending(const char *path, const char *const *endings, int *index, GError **error)
{
    if (!path)
        return refuse_option(error, _("Say which file to write, with -o."));
    const char *dot = strrchr(path, '.');
    return command_choose(_("The file’s ending"), dot ? dot : "", endings, index, error);
}

bool command_store(const char *path, GBytes *contents, GError **error)
{
    const bool is_stored =
        store_contents(path, g_bytes_get_data(contents, NULL), g_bytes_get_size(contents), error);
    if (!is_stored)
        g_prefix_error(error, _("%s could not be written: "), path);
    return is_stored;
}

static ExitStatus answer(const Command *command, Request *request, GStrv settings)
{
    g_autoptr(GError) error = NULL;
    const bool is_read = !request->path || read_problem(request, settings, &error);
    g_autoptr(GRefString) text G_GNUC_UNUSED = request->text;
    g_autoptr(Runner) runner G_GNUC_UNUSED = request->runner = runner_new_in_place(NULL);
    g_autoptr(Problem) problem G_GNUC_UNUSED = request->problem;
    if (!is_read)
        return error ? refuse_usage(error->message, command) : EXIT_BAD_INPUT;
    g_autofree char *output = command->run(request, &error);
    if (!output && error->domain == G_OPTION_ERROR)
        return refuse_usage(error->message, command);
    if (!output) {
        g_printerr("%s:1:1: %s\n", request->path, error->message);
        watch_pass_on_interrupt();
        return EXIT_BAD_INPUT;
    }
    if (fputs(output, stdout) == EOF || fflush(stdout) == EOF) {
        g_printerr(_("cornerpoint-cli: The answer could not be written: %s\n"), g_strerror(errno));
        return EXIT_BAD_INPUT;
    }
    watch_pass_on_interrupt();
    return EXIT_ANSWERED;
}

static ExitStatus run(const Command *command, int argc, char **argv)
{
    gboolean wants_json = FALSE;
    gboolean wants_decimals = FALSE;
    g_autofree char *slack_style = NULL;
    g_auto(GStrv) settings = NULL;
    g_auto(GStrv) files = NULL;
    const GOptionEntry shared[] = {
        {"json", 0, 0, G_OPTION_ARG_NONE, &wants_json, N_("Print JSON instead of text"), NULL},
        {"decimals", 0, 0, G_OPTION_ARG_NONE, &wants_decimals,
         N_("Show decimals instead of fractions, except in JSON"), NULL},
        {"slacks", 0, 0, G_OPTION_ARG_STRING, &slack_style,
         N_("Name slacks s1, s2, ... (s, the default), or after the variables (x)"), "s|x"},
        {"set", 0, command->takes_no_file ? G_OPTION_FLAG_HIDDEN : 0, G_OPTION_ARG_STRING_ARRAY,
         &settings, N_("Give a named number another value: price=35"), N_("NAME=VALUE")},
        {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &files, NULL,
         command->takes_no_file ? "" : N_("FILE")},
        G_OPTION_ENTRY_NULL,
    };
    g_autofree char *name = g_strconcat("cornerpoint-cli ", command->name, NULL);
    g_set_prgname(name);
    g_autoptr(GOptionContext) context = g_option_context_new(NULL);
    g_option_context_set_summary(context, _(command->summary));
    for (size_t k = 0; k < G_N_ELEMENTS(command->options) && command->options[k]; k++)
        g_option_context_add_main_entries(context, command->options[k], GETTEXT_PACKAGE);
    options_add(context, command->list_choices ? command->list_choices() : NULL);
    g_option_context_add_main_entries(context, shared, GETTEXT_PACKAGE);

    g_autoptr(GError) error = NULL;
    int style = 0;
    if (!g_option_context_parse(context, &argc, &argv, &error) ||
        !command_choose("--slacks", slack_style, (const char *const[]){"s", "x", NULL}, &style,
                        &error) ||
        (command->check && !command->check(&error)))
        return refuse_usage(error->message, command);
    if (command->takes_no_file && (files || settings))
        return refuse_usage(_("This command takes no file."), command);
    if (!command->takes_no_file && (!files || files[1]))
        return refuse_usage(_("Give one file, or - for standard input."), command);
    return answer(
        command,
        &(Request){files ? files[0] : NULL, NULL, NULL, wants_json, {wants_decimals, style == 1}},
        settings);
}

ExitStatus program_run(const Command *const *commands, int argc, char **argv)
{
    /* Nothing else depends on the locale, and each part of it takes time to load. */
    (void)setlocale(LC_CTYPE, "");
    (void)setlocale(LC_MESSAGES, "");
    translation_start();
    g_set_print_handler(print);
    g_set_printerr_handler(print_error);

    g_autofree char *help = overview(commands);
    if (argc < 2) {
        print_error(help);
        return EXIT_BAD_USAGE;
    }
    if (g_strv_contains((const char *const[]){"--help", "-h", "help", NULL}, argv[1])) {
        print(help);
        return EXIT_ANSWERED;
    }
    if (g_str_equal(argv[1], "--version")) {
        print("cornerpoint-cli " VERSION "\n");
        return EXIT_ANSWERED;
    }
    for (size_t k = 0; commands[k]; k++)
        if (g_str_equal(argv[1], commands[k]->name))
            return commands[k]->hand_over ? commands[k]->hand_over(argv)
                                          : run(commands[k], argc - 1, argv + 1);
    g_autofree char *message = g_strdup_printf(_("There is no command “%s”."), argv[1]);
    return refuse_usage(message, NULL);
}
