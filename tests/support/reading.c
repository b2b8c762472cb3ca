#include "tests/support/reading.h"

#include "instances/formats/format.h"
#include "instances/formats/hg_format.h"

static bool reads_as(const reading *wanted, size_t size)
{
    hd_source source;
    hd_error error = {0};
    const bool opened = hd_source_from_bytes(&source, wanted->text, size, wanted->name, 1, &error);
    hd_source_configure(&source, &wanted->options);
    source.format = wanted->format;
    hd_hypergraph *hypergraph = opened ? hd_hypergraph_read(&source, &error) : NULL;
    hd_text line = {0}, messages = {0};
    hd_text_print(&messages, "%s", error.message);
    for (int i = 0; hypergraph && i < source.notes.count; i++)
        hd_text_print(&messages, "%s\n", source.notes.at[i]);
    if (hypergraph)
        hd_hg_write(&line, hypergraph, true);
    const bool ok =
        (wanted->expected ? hypergraph && strcmp(line.bytes, wanted->expected) == 0
                          : error.fault == HD_FAULT_INPUT) &&
        (wanted->message ? strstr(messages.bytes, wanted->message) != NULL : messages.size == 0);
    if (!ok)
        print_error("%s:\n%s\n  gives: %s\n  says: %s\n  wanted: %s\n  and: %s\n", wanted->name,
                    wanted->text, hypergraph ? line.bytes : "a fault", messages.bytes,
                    wanted->expected ? wanted->expected : "a fault",
                    wanted->message ? wanted->message : "no note");
    hd_text_clear(&line);
    hd_text_clear(&messages);
    hd_hypergraph_free(hypergraph);
    hd_source_clear(&source);
    return ok;
}

void assert_bytes_read(const reading *wanted, size_t size)
{
    assert_true(reads_as(wanted, size));
}

void assert_readings(const reading *wanted, int count)
{
    int wrong = 0;
    for (int i = 0; i < count; i++)
        wrong += !reads_as(&wanted[i], strlen(wanted[i].text));
    assert_int_equal(wrong, 0);
}
