<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="example.com" tests="17" failures="6" errors="1" skipped="2" time="0.03">
  <testsuite name="example.com/failures/panics" tests="3" failures="2" errors="1" skipped="0" time="0.007">
    <testcase name="TestWaiting" classname="example.com/failures/panics" time="0"><error message="The process ended before this test did." type="unfinished"/></testcase>
    <testcase name="TestPick" classname="example.com/failures/panics" time="0"><failure message="A subtest failed." type="assertion">A subtest failed.</failure><system-out>panic: runtime error: index out of range [3] with length 0 [recovered, repanicked]

goroutine 8 [running]:
testing.tRunner.func1.2({0x574440, 0x392e01180198})
	testing/testing.go:1974 +0x232
testing.tRunner.func1()
	testing/testing.go:1977 +0x349
panic({0x574440?, 0x392e01180198?})
	runtime/panic.go:860 +0x13a
example.com/failures/panics.Pick(...)
	example.com/failures/panics/list.go:4
example.com/failures/panics.TestPick.func1(0x392e012846c8?)
	example.com/failures/panics/list_test.go:8 +0xa
testing.tRunner(0x392e012846c8, 0x592fe8)
	testing/testing.go:2036 +0xea
created by testing.(*T).Run in goroutine 7
	testing/testing.go:2101 +0x4c5
</system-out></testcase>
    <testcase name="TestPick/past_the_end" classname="example.com/failures/panics" time="0" file="fixtures/failures/panics/list.go" line="4"><failure message="panic: runtime error: index out of range [3] with length 0" type="panic">fixtures/failures/panics/list.go:4: panic: runtime error: index out of range [3] with length 0
    3 | func Pick(items []int, at int) int {
  &gt; 4 |     return items[at] // blames TestPick/past_the_end
    5 | }
Stack:
  fixtures/failures/panics/list.go:4 in Pick
  fixtures/failures/panics/list_test.go:8 in TestPick.func1</failure><system-out>panic: runtime error: index out of range [3] with length 0 [recovered, repanicked]

goroutine 8 [running]:
testing.tRunner.func1.2({0x574440, 0x392e01180198})
	testing/testing.go:1974 +0x232
testing.tRunner.func1()
	testing/testing.go:1977 +0x349
panic({0x574440?, 0x392e01180198?})
	runtime/panic.go:860 +0x13a
example.com/failures/panics.Pick(...)
	example.com/failures/panics/list.go:4
example.com/failures/panics.TestPick.func1(0x392e012846c8?)
	example.com/failures/panics/list_test.go:8 +0xa
testing.tRunner(0x392e012846c8, 0x592fe8)
	testing/testing.go:2036 +0xea
created by testing.(*T).Run in goroutine 7
	testing/testing.go:2101 +0x4c5
</system-out></testcase>
  </testsuite>
  <testsuite name="example.com/retries/flaky" tests="5" failures="0" errors="0" skipped="0" time="0.005">
    <testcase name="TestSteady" classname="example.com/retries/flaky" time="0"/>
    <testcase name="TestNetwork" classname="example.com/retries/flaky" time="0" file="fixtures/retries/flaky/flaky_test.go" line="14"><flakyFailure message="connection reset" type="assertion"><stackTrace>After logging flakytest: issue tracking this flaky test: https://example.com/issues/7
fixtures/retries/flaky/flaky_test.go:14: connection reset
    12 |     t.Log(&quot;flakytest: issue tracking this flaky test: https://example.com/issues/7&quot;)
    13 |     if tally.Next(&quot;TestNetwork&quot;) == 1 {
  &gt; 14 |         t.Error(&quot;connection reset&quot;)
    15 |     }
    16 | }</stackTrace></flakyFailure><system-out>    flaky_test.go:12: flakytest: issue tracking this flaky test: https://example.com/issues/7
    flaky_test.go:14: connection reset
</system-out></testcase>
    <testcase name="TestFlow" classname="example.com/retries/flaky" time="0"><flakyFailure message="A subtest failed." type="assertion"><stackTrace>A subtest failed.</stackTrace></flakyFailure></testcase>
    <testcase name="TestFlow/create" classname="example.com/retries/flaky" time="0"/>
    <testcase name="TestFlow/read" classname="example.com/retries/flaky" time="0" file="fixtures/retries/flaky/flaky_test.go" line="22"><flakyFailure message="not found" type="assertion"><stackTrace>fixtures/retries/flaky/flaky_test.go:22: not found
    20 | t.Run(&quot;read&quot;, func(t *testing.T) {
    21 |     if tally.Next(&quot;read&quot;) == 1 {
  &gt; 22 |         t.Error(&quot;not found&quot;)
    23 |     }
    24 | })</stackTrace></flakyFailure><system-out>    flaky_test.go:22: not found
</system-out></testcase>
  </testsuite>
  <testsuite name="example.com/shop/cart" tests="4" failures="2" errors="0" skipped="0" time="0.005">
    <testcase name="TestTotal" classname="example.com/shop/cart" time="0"><failure message="A subtest failed." type="assertion">A subtest failed.</failure></testcase>
    <testcase name="TestTotal/empty_cart" classname="example.com/shop/cart" time="0"><system-out>    cart_test.go:16: adding up 0 lines
</system-out></testcase>
    <testcase name="TestTotal/one_item" classname="example.com/shop/cart" time="0"><system-out>    cart_test.go:16: adding up 1 lines
</system-out></testcase>
    <testcase name="TestTotal/three_of_a_kind" classname="example.com/shop/cart" time="0" file="fixtures/demo/cart/cart_test.go" line="18"><failure message="Total() = 350, want 1050" type="assertion">fixtures/demo/cart/cart_test.go:18: Total() = 350, want 1050
  row 13 | {&quot;three of a kind&quot;, []Item{{&quot;tea&quot;, 350, 3}}, 1050},
       ⋮
      16 |     t.Logf(&quot;adding up %d lines&quot;, len(c.items))
      17 |     if got := Total(c.items); got != c.want {
  &gt;   18 |         t.Errorf(&quot;Total() = %d, want %d&quot;, got, c.want)
      19 |     }
      20 | })
row fixtures/demo/cart/cart_test.go:13</failure><system-out>    cart_test.go:16: adding up 1 lines
    cart_test.go:18: Total() = 350, want 1050
</system-out></testcase>
  </testsuite>
  <testsuite name="example.com/shop/receipt" tests="1" failures="1" errors="0" skipped="0" time="0.004">
    <testcase name="ExampleLine" classname="example.com/shop/receipt" time="0" file="fixtures/demo/receipt/receipt_test.go" line="5"><failure message="The output differs: want scone 2.05, got scone 2.5" type="example">fixtures/demo/receipt/receipt_test.go:5: The output differs (-want +got):
  tea    3.50
- scone  2.05
+ scone  2.5
  &gt; 5 | func ExampleLine() {
    6 |     fmt.Println(Line(&quot;tea&quot;, 350))
    7 |     fmt.Println(Line(&quot;scone&quot;, 205))</failure><system-out>got:
tea    3.50
scone  2.5
want:
tea    3.50
scone  2.05
</system-out></testcase>
  </testsuite>
  <testsuite name="example.com/shop/store" tests="3" failures="0" errors="0" skipped="2" time="0.006">
    <testcase name="TestOpensInMemory" classname="example.com/shop/store" time="0"/>
    <testcase name="TestSavesOrder" classname="example.com/shop/store" time="0" file="fixtures/demo/store/store_test.go" line="17"><skipped message="SHOP_DATABASE is not set"/><system-out>    store_test.go:17: SHOP_DATABASE is not set
</system-out></testcase>
    <testcase name="TestLoadsOrder" classname="example.com/shop/store" time="0" file="fixtures/demo/store/store_test.go" line="19"><skipped message="SHOP_DATABASE is not set"/><system-out>    store_test.go:19: SHOP_DATABASE is not set
</system-out></testcase>
  </testsuite>
  <testsuite name="example.com/unresolved" tests="1" failures="1" errors="0" skipped="0" time="0">
    <testcase name="(package)" classname="example.com/unresolved" time="0" file="fixtures/unresolved/unresolved_test.go" line="3"><failure message="no required module provides package example.org/not/required; to add it: go get example.org/not/required" type="setup">fixtures/unresolved/unresolved_test.go:3:8: no required module provides package example.org/not/required; to add it:
	go get example.org/not/required
    1 | package unresolved
    2 |
  &gt; 3 | import _ &quot;example.org/not/required&quot;</failure></testcase>
  </testsuite>
</testsuites>
