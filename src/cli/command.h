/* A command of cornerpoint-cli. A new one is a file and a line in main.c's list. */
#pragma once

#include "base/runner.h"
#include "lens/choice.h"
#include "lenses/simplex/run.h"
#include "text/typeset.h"

typedef enum {
    EXIT_ANSWERED = 0,
    EXIT_BAD_INPUT = 1,
    EXIT_BAD_USAGE = 2,
} ExitStatus;

typedef struct {
    const char *path; /* as given, for messages */
    char *text;       /* with what --set changes; a GRefString */
    Problem *problem;
    bool wants_json;
    TypesetOptions numbers;
    Runner *runner;
} Request;

typedef struct {
    const char *name;
    const char *summary;            /* to be translated */
    const GOptionEntry *options[2]; /* its own, and groups that it shares; any may be NULL */
    /* Checks the options before any input is read. May be NULL. */
    bool (*check)(GError **error);
    /* Returns what to print. An error in G_OPTION_ERROR is bad usage; any other, bad input. */
    char *(*run)(const Request *request, GError **error);
    bool takes_no_file;
    /* The choices of lenses that are its options too. May be NULL. */
    const Choice *const *(*list_choices)(void);
    /* In place of all those, for a command that another program carries out. */
    ExitStatus (*hand_over)(char **argv);
} Command;

extern const Command solve_command;
extern const Command geometry_command;
extern const Command steps_command;
extern const Command sweep_command;
extern const Command dual_command;
extern const Command sef_command;
extern const Command bases_command;
extern const Command exercise_command;
extern const Command convert_command;
/* These draw, and so belong to cornerpoint-draw. */
extern const Command plot_command;
extern const Command worked_command;
#define PLOT_SUMMARY N_("Draw the picture of any lens")
#define WORKED_SUMMARY N_("Write a worked solution, or slides, of any lens")

/* The list ends with NULL. */
ExitStatus program_run(const Command *const *commands, int argc, char **argv);

void command_notice(const Request *request, const char *message);
/* For a command that leaves out integer variables and unions: says so, if there are any. */
void command_notice_relaxation(const Request *request);

/* If the walk is not what was asked for, says so. */
void command_notice_walk(const Request *request, const SimplexRun *simplex);
/* Finds an option's value in a NULL-terminated list. A NULL value is the first. */
bool command_choose(const char *option, const char *value, const char *const *choices, int *index,
                    GError **error);

/* The same for the ending of the file that -o names, which is NULL if there was no -o. */
bool command_choose_ending(const char *path, const char *const *endings, int *index,
                           GError **error);
bool command_store(const char *path, GBytes *contents, GError **error);
