import { describe, expect, it } from 'vitest';
import { parseFacts } from '../../lib/formats/facts/parse.js';
import { describeFact } from '../../lib/formats/facts/fact-table.js';
import { Findings } from '../../lib/model/findings.js';
import { factsSample } from './samples.js';
import { errorsOf, read, warningsOf } from './support.js';

describe('the parser', () => {
  it.each([
    ['a(1). b( x , -2 ).', 'a(1) b(x,-2)'],
    ['%* one %* two *% \n *% a(1). % b(2).', 'a(1)'],
    [String.raw`a("x. % \"y\"\n").`, String.raw`a("x. % \"y\"\n")`],
    ['a(1..2,(x;y)).', 'a(1,x) a(1,y) a(2,x) a(2,y)'],
    ['a(1,2;3,4).', 'a(1,2) a(3,4)'],
    ['a(f(1;2),(1,),(1),#infimum).', 'a(f(1),(1,),1,#inf) a(f(2),(1,),1,#inf)'],
  ])('reads %j', (text, facts) => {
    const errors = new Findings();
    expect([parseFacts(text, errors).map(describeFact).join(' '), errors.list()]).toEqual([facts, []]);
  });

  it('refuses all that is not a fact, with its line', () => {
    const text = `tl(t1).\ntl(X) :- train(X).\n%* a\nb *% :- tl(t1).\n#include "other.lp".\ntl(IC1).\nm((1,2),1+2).\nb(r,1.5).\ntl(a) tl(b).\n#script (lua) x = 1. y #end.`;
    expect(errorsOf(text)).toEqual([
      'line 2: a rule is not allowed: the file may hold only facts',
      'line 4: a rule is not allowed: the file may hold only facts',
      'line 5: #include is not allowed: the file may hold only facts',
      'line 6: IC1 is a variable: begin a name in lower case, or put it in double quotes',
      'line 7: expected "," or ")", found "+"; arithmetic is not read, and a name with this sign needs double quotes',
      'line 8: a number in a fact must be whole, and followed by "," or ")"',
      'line 9: expected "." after the fact, found "tl"',
      'line 10: #script is not allowed: the file may hold only facts',
    ]);
  });

  it.each([
    ['tl(1..2000000000).', 'the pools and intervals stand for too many facts'],
    ['edge(1..999,1..999,1..999).', 'the pools and intervals stand for too many facts'],
    [`tl${'('.repeat(10_000)}`, 'terms are nested more than 32 deep'],
    ['tl(2147483648).', 'a number may be at most 2147483647'],
    ['tl(a). %* no end', 'the comment "%*" is never closed'],
  ])('keeps its limit %#', (text, message) => expect(errorsOf(text)).toEqual([`line 1: ${message}`]));
});

describe('the reader', () => {
  it('takes the due time from the lowest threshold', () => {
    const { network, trains } = read(factsSample);
    expect(network.sections[1]).toEqual({
      id: '(2,3)',
      from: 1,
      to: 2,
      runningTime: 60,
      penalty: 0,
      uses: [{ resource: 0 }],
    });
    expect(trains[0].sectionTimings).toEqual([{ section: 1, dwell: 30 }]);
    expect(trains[0].nodeTimings).toEqual([
      { node: 0, earliest: 100 },
      { node: 2, due: 300 },
    ]);
  });

  it('reads a connection with a collision-free point in either order', () => {
    const text = `${factsSample} connection(c,t1,(1,2),t2,(2,3),#sup,5,2,2). free(c,t2,(2,3),t1,(1,2),r).`;
    expect(read(text).connections).toEqual([
      {
        id: 'c',
        from: { train: 0, section: 0, event: 'exit' },
        to: { train: 1, section: 1, event: 'entry' },
        maxGap: 5,
        sharesTrack: false,
        collisionFree: [{ resource: 0, fromSection: 0, toSection: 1 }],
      },
    ]);
  });

  it('keeps a quoted name apart from a constant', () => {
    const text = 'tl(a;"a";"IC 1"). edge((a;"a";"IC 1"),1,2). m((1,2),1).';
    expect(read(text).trains.map(({ id }) => id)).toEqual(['a', '"a"', 'IC 1']);
  });

  it('counts a repeated fact once', () => expect(read(factsSample + factsSample)).toEqual(read(factsSample)));

  it.each([
    ['m((1,2),61).', 'm((1,2),61) contradicts m((1,2),60) in line 3'],
    ['edge(t1,3).', 'edge takes 3 arguments, not 2'],
    ['edge(t3,1,2).', 'unknown train t3: there is no fact tl(t3)'],
    ['edge(t2,3,4).', 'edge (3,4) has no travel time: add m((3,4),SECONDS)'],
    ['resource(s,(1,2)).', 'resource s has no blocked time: add b(s,SECONDS)'],
    ['e(t2,1,0).', 'no edge of train t2 touches node 1'],
    ['e(t2,2,noon).', 'argument 3 of e(t2,2,noon) must be a whole number'],
    ['e(t2,2,-5).', 'the earliest time must be whole seconds from 0 to 100000000, not -5'],
    ['w(t2,(1,2),5).', '(1,2) is not an edge of train t2'],
    ['start(t1,(1;2)).', 'start(t1,2): an edge of the train enters this node'],
    ['edge(t1,2,4). m((2,4),1). end(t1,3).', 'no edge of train t1 leaves node 4, but end(t1,4) is missing'],
    ['connection(c,t1,(1,2),t2,(2,3),0,0,3,3).', 'node 3 is not an end of edge (1,2)'],
    [
      'free(c,t1,(1,2),t2,(2,3),r).',
      'free(c,t1,(1,2),t2,(2,3),r) names no connection between its two trains',
    ],
  ])('refuses %s', (fact, message) => expect(errorsOf(factsSample + fact)).toEqual([`line 6: ${message}`]));

  it('warns of facts that it ignores', () => {
    expect(warningsOf(`${factsSample}penalti((1,2),1). penalty((9,9),1). set(t1,(1,2)).`)).toEqual([
      'line 6: facts named "penalti" are ignored; did you mean "penalty"?',
      'line 6: penalty((9,9),1) is ignored: no edge or m fact has this edge',
    ]);
  });
});
