// The model is plain data. Each struct lists its members with BLOSSOM_LAB_FIELDS, which is all that a binding
// needs to carry it in or out; the alternatives of a variant also have a `kType`.
#pragma once

/// Defines `fields(visit)`, which calls visit("member", member) for each of up to 40 members.
#define BLOSSOM_LAB_FIELDS(...) \
  void fields(auto&& visit) { BLOSSOM_LAB_SCAN_27(BLOSSOM_LAB_VISIT(__VA_ARGS__)) }

// A macro cannot call itself, so each scan of the text puts off the rest of the list until the next scan.
#define BLOSSOM_LAB_VISIT(member, ...) \
  visit(#member, member);              \
  __VA_OPT__(BLOSSOM_LAB_VISIT_LATER BLOSSOM_LAB_PARENTHESES(__VA_ARGS__))
#define BLOSSOM_LAB_VISIT_LATER() BLOSSOM_LAB_VISIT
#define BLOSSOM_LAB_PARENTHESES ()
#define BLOSSOM_LAB_SCAN_27(...) BLOSSOM_LAB_SCAN_9(BLOSSOM_LAB_SCAN_9(BLOSSOM_LAB_SCAN_9(__VA_ARGS__)))
#define BLOSSOM_LAB_SCAN_9(...) BLOSSOM_LAB_SCAN_3(BLOSSOM_LAB_SCAN_3(BLOSSOM_LAB_SCAN_3(__VA_ARGS__)))
#define BLOSSOM_LAB_SCAN_3(...) BLOSSOM_LAB_SCAN(BLOSSOM_LAB_SCAN(BLOSSOM_LAB_SCAN(__VA_ARGS__)))
#define BLOSSOM_LAB_SCAN(...) __VA_ARGS__
