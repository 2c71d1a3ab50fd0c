/* The controls on a lens's page, and what comes of using one. A handler changes nothing but its
 * event. The window then takes the choices from that, and carries out the reply. */
#pragma once

#include "lens/analysis.h"
#include "text/page.h"

typedef enum {
    REPLY_NONE,
    REPLY_DECLINE, /* a click, a drag or a key: the window does what it otherwise would */
    REPLY_TELL,    /* the text */
    REPLY_EDIT,    /* the problem, to the text; NULL if that could not be made */
    REPLY_OPEN, /* the text, as a document whose title is this format with the present one's name */
    REPLY_HOVER, /* over the target */
    REPLY_SELECT,
    REPLY_DRAW_ON, /* the axes */
    REPLY_GO_TO,   /* the step */
    REPLY_STEP_ON,
} ReplyKind;

typedef struct {
    ReplyKind kind;
    char *text; /* freed by the window */
    const char *title;
    Target target;
    Axes axes;
    int step;
} Reply;

struct Event {
    const Context *context; /* as it was; it has no value while one is awaited */
    Choices *choices;
    int index; /* of the control */
    /* The keys of a table's cell. The row is also the item that is picked, or whether a box is
     * checked. */
    int row;
    int column;
    mpq_srcptr number; /* of a slider */
    int direction;     /* 1 for Page Down, −1 for Page Up, and 0 as the iso-lines are revealed */
    /* In a figure: */
    Target target;
    const Vector *point;     /* that was clicked, or the value of what is dragged; may be NULL */
    const Constraint *drawn; /* NULL until it is long enough */
    bool is_beside;          /* the plot */
    Reply reply;
};

/* As the reader would, so that the choice's own handler runs. */
void event_choose(Event *event, const Choice *choice, const char *text);

typedef enum {
    CONTROL_BUTTON,
    CONTROL_LABEL,
    CONTROL_CHECK,
    CONTROL_MENU,
    CONTROL_TABS,
    CONTROL_ENTRY,
    CONTROL_SLIDER,
    CONTROL_SWEEP,       /* a slider that plays, over the second figure; its handler is for Apply */
    CONTROL_PREFERENCES, /* a menu of those among the lens's choices */
    CONTROL_TRANSPORT,
    CONTROL_PENCIL,
    CONTROL_EXERCISES,
    CONTROL_PROGRESS, /* of the awaited analysis */
    CONTROL_FIGURE,   /* the lens's second: over the body, or from AREA_SECOND beside it if there is
                         room */
} ControlKind;

typedef struct {
    ControlKind kind;
    const Choice *choice; /* that it sets, or NULL */
    Handler act;          /* for a press, Enter, or a cell; and for a change, if it has no choice */
    Handler hover;        /* over a table's row */
    int index;            /* tells controls with one handler apart */
    bool joins;           /* the line of the control before it */
    bool is_disabled;
    bool is_suggested;
    const char *icon;    /* of a button, in place of its text */
    const char *tooltip; /* of an entry: what it shows while it is empty */
    const char *value;   /* of an entry or a slider */
    bool keeps_empty;    /* an entry's empty text is a value, and does not unset its choice */
    int selected;        /* an item; or whether it is checked */
    GPtrArray *items;    /* of strings that last as long as the page */
    unsigned hidden;     /* a bit for each tab */
    /* A slider's: */
    Interval track;
    Interval band;  /* marked on it */
    Vector *stops;  /* at which it catches, in rising order; taken */
    int constraint; /* whose colour it has, or NONE */
} Control;

static inline bool block_is_control(const Block *block, ControlKind kind)
{
    return block->kind == BLOCK_CONTROL && block->object &&
           ((const Control *)block->object)->kind == kind;
}

/* The name is required. Each result may be adjusted. */
Control *page_add_control(Page *page, ControlKind kind, const char *name, const char *text,
                          Handler act);
/* The control that goes with its kind. */
Control *page_add_choice(Page *page, const Context *context, const Choice *choice);
/* For the cells of a table's block. */
Control *block_listen(Block *block, Handler act);

void page_add_take_back(Page *page, Handler take_back, bool is_enabled);
