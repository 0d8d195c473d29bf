package dev.contour.earley;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Collects what could have come next, while the chart processes a set with nothing pruned. */
final class ExpectedCollector {
  private static final int ENCLOSING_RULES = 24;

  private final Map<Lookahead, Lookahead> unpruned = new HashMap<>();
  private final List<SyntaxError.Expectation> expected = new ArrayList<>();
  private final Map<String, Spelling> examples = new TreeMap<>();
  private final List<SyntaxError.Progress> terminals = new ArrayList<>();
  private final List<Frame> predicting = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>();
  private final List<Item> waiting = new ArrayList<>();

  Lookahead unpruned(Lookahead lookahead) {
    return unpruned.computeIfAbsent(lookahead, Lookahead::unpruned);
  }

  void expects(Item item, Terminal terminal) {
    expected.add(new SyntaxError.Expectation(terminal, item.environment, progress(item)));
    waiting.add(item);
    frames.add(item.origin);
    terminals.add(new SyntaxError.Progress(item.dot.rule, item.dot.index, item.origin.start));
    addExample(terminal);
  }

  void expects(Frame.Waiter waiter, Frame frame) {
    Item item = waiter.item();
    if (item != null) {
      waiting.add(item);
    }
    // A state that began in this set is covered by the earlier state that predicted it.
    if (item == null || item.origin.position < frame.position) {
      Element call = new Element.Call(waiter.goal(), waiter.scoped());
      expected.add(new SyntaxError.Expectation(call, frame.environment, progress(item)));
    }
  }

  void refuses(Item item, Element.Step condition) {
    expected.add(new SyntaxError.Expectation(condition, item.environment, progress(item)));
    frames.add(item.origin);
  }

  void expects(Frame frame) {
    predicting.add(frame);
    frames.add(frame);
    List<Dot> dots = new ArrayList<>(frame.prediction.beforeOtherTerminals);
    frame.prediction.beforeTexts.values().forEach(dots::addAll);
    for (Dot dot : dots) {
      if (dot.element instanceof Terminal terminal) {
        terminals.add(new SyntaxError.Progress(dot.rule, dot.index, frame.start));
        addExample(terminal);
      }
    }
  }

  List<SyntaxError.Expectation> expected() {
    return expected;
  }

  /** The states that wait for a token or a call. */
  List<Item> waiting() {
    return waiting;
  }

  /** Every place in a rule, predicted ones too, that has a terminal next. */
  List<SyntaxError.Progress> terminals() {
    List<SyntaxError.Progress> all = new ArrayList<>(terminals);
    for (Frame frame : predicting) {
      for (Rule rule : frame.environment.grammar().anchoredRules()) {
        if (Prediction.anyAdmits(frame.prediction.goals, rule.symbol, rule.operator)) {
          all.add(new SyntaxError.Progress(rule, 0, frame.start));
        }
      }
    }
    return all;
  }

  /** One token of each kind that could have come next. */
  Collection<Spelling> examples() {
    return examples.values();
  }

  /** The frames of the constructs that are open, the innermost first. */
  List<Frame> openFrames(int most) {
    Queue<Frame> open = new PriorityQueue<>(Comparator.comparingInt(frame -> -frame.order));
    Set<Frame> seen = new HashSet<>(frames);
    open.addAll(seen);
    List<Frame> found = new ArrayList<>();
    while (!open.isEmpty() && found.size() < most) {
      Frame frame = open.poll();
      found.add(frame);
      for (Frame.Waiter waiter = frame.waiters; waiter != null; waiter = waiter.next()) {
        Item item = waiter.item();
        if (item != null && seen.add(item.origin)) {
          open.add(item.origin);
        }
      }
    }
    return found;
  }

  private void addExample(Terminal terminal) {
    Spelling example = terminal.example();
    if (example != null) {
      examples.putIfAbsent(example.category() + example.text(), example);
    }
  }

  private static List<SyntaxError.Progress> progress(@Nullable Item innermost) {
    List<SyntaxError.Progress> progress = new ArrayList<>();
    for (Item item = innermost;
        item != null && progress.size() < ENCLOSING_RULES;
        item = caller(item)) {
      progress.add(new SyntaxError.Progress(item.dot.rule, item.dot.index, item.origin.start));
    }
    return progress;
  }

  /** A state from an earlier set that led to this one's rule being predicted. */
  private static @Nullable Item caller(Item item) {
    Frame frame = item.origin;
    Prediction none = frame.environment.grammar().tables().emptyPrediction;
    Item any = null;
    for (Frame.Waiter waiter = frame.waiters; waiter != null; waiter = waiter.next()) {
      Item waiting = waiter.item();
      if (waiting != null && waiting.origin.position < frame.position) {
        if (Prediction.anyAdmits(none.with(waiter.goal()).goals, item.dot.rule.symbol, null)) {
          return waiting;
        }
        any = waiting;
      }
    }
    return any;
  }
}
