# An ordinary flex and yacc build. It flattens a nested configuration file.
#
#     make && ./config < sample.txt
#
# Only the next line knows about lrc: `make YACC=bison` builds the same program.
YACC = lrc-yacc
LEX = flex

config: parser.o scanner.o
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ parser.o scanner.o

parser.c: parser.y
	$(YACC) -d -o $@ parser.y

scanner.c: scanner.l
	$(LEX) -o $@ scanner.l

# parser.h is written together with parser.c.
scanner.o: parser.c

clean:
	rm -f config parser.c parser.h scanner.c *.o

.PHONY: clean
