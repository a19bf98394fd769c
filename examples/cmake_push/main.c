/* The loop owns the input and hands over whatever has arrived, even half a number. */

#include <ctype.h>
#include <stdio.h>
#include <unistd.h>

#include "commands.h"

struct connection {
  yypstate *parser;
  int status;
  struct step turtle;
  int in_count;
  double count;
};

static void push(struct connection *connection, int token, YYSTYPE value)
{
  if (connection->status == YYPUSH_MORE)
    connection->status = yypush_parse(connection->parser, token, &value, &connection->turtle);
}

static void receive(struct connection *connection, int c)
{
  YYSTYPE value;

  if (isdigit(c)) {
    connection->count = (connection->in_count ? 10 * connection->count : 0) + (c - '0');
    connection->in_count = 1;
    return;
  }
  if (connection->in_count) {
    value.COUNT = connection->count;
    push(connection, COUNT, value);
    connection->in_count = 0;
  }
  value.DIRECTION.east = (c == 'e') - (c == 'w');
  value.DIRECTION.north = (c == 'n') - (c == 's');
  if (value.DIRECTION.east || value.DIRECTION.north)
    push(connection, DIRECTION, value);
  else if (!isspace(c))
    push(connection, c == EOF ? YYEOF : c ? c : YYUNDEF, value);
}

int main(void)
{
  struct connection connection = {yypstate_new(), YYPUSH_MORE, {0, 0}, 0, 0};
  unsigned char packet[8];

  if (!connection.parser)
    return 2;
  while (connection.status == YYPUSH_MORE) {
    ssize_t length = read(STDIN_FILENO, packet, sizeof packet), i;
    for (i = 0; i < length; i++)
      receive(&connection, packet[i]);
    if (length <= 0)
      receive(&connection, EOF);
    fflush(stdout);
  }
  yypstate_delete(connection.parser);
  return connection.status;
}
