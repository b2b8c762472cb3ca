#include "instances/formats/xml.h"

#include <expat.h>
#include <string.h>

enum { DEEPEST = 100, BLOCK = 1 << 24 };

typedef struct {
    XML_Parser parser;
    hd_xml_listener listener;
    hd_error *error;
    hd_text text;
    int depth;
    bool stopped; /* Expat may still call after that */
} reading;

static const char *local_name(const char *name)
{
    const char *colon = strchr(name, ':');
    return colon ? colon + 1 : name;
}

const char *hd_xml_attribute(const char **attributes, const char *name)
{
    for (; *attributes; attributes += 2)
        if (strcmp(local_name(*attributes), name) == 0)
            return attributes[1];
    return "";
}

static void go_on_if(reading *state, bool ok)
{
    state->text.size = 0;
    hd_text_append(&state->text, "", 0);
    if (!ok) {
        state->stopped = true;
        XML_StopParser(state->parser, XML_FALSE);
    }
}

static void on_open(void *data, const char *element, const char **attributes)
{
    reading *state = data;
    if (state->stopped)
        return;
    go_on_if(state,
             ++state->depth > DEEPEST
                 ? hd_fail(state->error, "its XML is nested past the limit of %d", DEEPEST)
                 : state->listener.open(state->listener.context, local_name(element), attributes));
}

static void on_close(void *data, const char *element)
{
    reading *state = data;
    state->depth--;
    if (!state->stopped && state->listener.close)
        go_on_if(state, state->listener.close(state->listener.context, local_name(element),
                                              state->text.bytes));
}

static void on_text(void *data, const char *text, int size)
{
    hd_text_append(&((reading *)data)->text, text, (size_t)size);
}

static void on_doctype(void *data, const char *name, const char *system, const char *public,
                       int has_subset)
{
    (void)name, (void)system, (void)public, (void)has_subset;
    reading *state = data;
    go_on_if(state, hd_fail(state->error, "its XML has a document type, as no workbook does"));
}

bool hd_xml_read(const hd_text *document, hd_xml_listener listener, hd_error *error)
{
    reading state = {.parser = XML_ParserCreate(NULL), .listener = listener, .error = error};
    if (!state.parser)
        return hd_fail_internal(error, "out of memory");
    XML_SetUserData(state.parser, &state);
    XML_SetElementHandler(state.parser, on_open, on_close);
    XML_SetCharacterDataHandler(state.parser, on_text);
    XML_SetStartDoctypeDeclHandler(state.parser, on_doctype);
    bool ok = true;
    for (size_t at = 0; ok && at < document->size; at += BLOCK)
        ok = XML_Parse(state.parser, document->bytes + at,
                       (int)HD_MIN(document->size - at, (size_t)BLOCK), XML_FALSE) == XML_STATUS_OK;
    ok = ok && XML_Parse(state.parser, "", 0, XML_TRUE) == XML_STATUS_OK;
    if (!ok && !state.stopped)
        hd_fail(error, "its XML is damaged: %s", XML_ErrorString(XML_GetErrorCode(state.parser)));
    XML_ParserFree(state.parser);
    hd_text_clear(&state.text);
    return ok;
}
