<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
    <name>About</name>
    <message>
        <source>Schedules the distributed assembly permutation flow shop.</source>
        <translation>求解分布式装配置换流水车间调度问题。</translation>
    </message>
    <message>
        <source>© 2026 The DAPFSP Studio maintainers. It is free software under the MIT licence, and comes with no warranty.</source>
        <translation>© 2026 DAPFSP Studio 维护者。本程序是采用 MIT 许可证的自由软件，不提供任何担保。</translation>
    </message>
    <message>
        <source>The improved iterated greedy algorithm (IIG) and the mixed-integer model are from a paper by Dong Hai and Wang Zhibin of Shenyang University. This program is an independent implementation.</source>
        <translation>改进的迭代贪婪算法（IIG）和混合整数模型出自沈阳大学董海、王志彬的论文。本程序是独立的实现。</translation>
    </message>
    <message>
        <source>The Chinese text was translated by a language model, and no person has reviewed it.</source>
        <translation>中文由语言模型翻译，未经人工审校。</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>致谢</translation>
    </message>
    <message>
        <source>Libraries and their licences</source>
        <translation>所用的库及其许可证</translation>
    </message>
    <message>
        <source>not installed</source>
        <translation>未安装</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>未知</translation>
    </message>
</context>
<context>
    <name>AutosaveActions</name>
    <message>
        <source>Autosave is not working. Save your work.</source>
        <translation>自动保存未能工作，请手动保存。</translation>
    </message>
    <message>
        <source>Reco&amp;ver Unsaved Work…</source>
        <translation>恢复未保存的工作(&amp;V)…</translation>
    </message>
    <message>
        <source>There is no unsaved work to recover</source>
        <translation>没有可恢复的未保存工作</translation>
    </message>
    <message>
        <source>Reading unsaved work…</source>
        <translation>正在读取未保存的工作…</translation>
    </message>
    <message>
        <source>Unsaved work was found, but it cannot be restored.</source>
        <translation>找到了未保存的工作，但无法恢复。</translation>
    </message>
    <message>
        <source>&amp;Keep</source>
        <translation>保留(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>丢弃(&amp;D)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Restore the changes to “{0}”?</source>
        <translation>要恢复对“{0}”的更改吗？</translation>
    </message>
    <message>
        <source>The program ended before this work was saved. The autosave is from {0}.

If you cancel, it stays under File ▸ Recover Unsaved Work.</source>
        <translation>程序在保存这些工作之前就已结束。自动保存的时间是 {0}。

如果取消，以后仍可通过“文件 ▸ 恢复未保存的工作”找回。</translation>
    </message>
    <message>
        <source>&amp;Restore</source>
        <translation>恢复(&amp;R)</translation>
    </message>
    <message>
        <source>Restored. The work is not saved yet.</source>
        <translation>已恢复，但尚未保存。</translation>
    </message>
</context>
<context>
    <name>Blocks</name>
    <message>
        <source>Copying…</source>
        <translation>正在复制…</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>Clear Cells</source>
        <translation>清除单元格</translation>
    </message>
    <message>
        <source>names must differ, so they cannot be filled down</source>
        <translation>名称不能重复，因此无法向下填充</translation>
    </message>
    <message>
        <source>Fill Down</source>
        <translation>向下填充</translation>
    </message>
    <message>
        <source>Pasting…</source>
        <translation>正在粘贴…</translation>
    </message>
    <message>
        <source>there are no cells on the clipboard</source>
        <translation>剪贴板中没有单元格</translation>
    </message>
    <message>
        <source>the block is {0:,} columns wide, but from “{1}” there is room for {2:,}</source>
        <translation>数据块有 {0:,} 列，但从“{1}”起只能容纳 {2:,} 列</translation>
    </message>
    <message>
        <source>the block has more rows than there is room for</source>
        <translation>区域的行数超出了可容纳的范围</translation>
    </message>
    <message>
        <source>Rows added at the end: {0:,}.</source>
        <translation>已在末尾添加 {0:,} 行。</translation>
    </message>
    <message>
        <source>names and totals cannot be cleared; Remove (Ctrl+Del) takes rows</source>
        <translation>名称和合计不能清除；删除行请用“删除”(Ctrl+Del)</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>each row of the block must name another product</source>
        <translation>粘贴内容的每一行必须是不同的产品</translation>
    </message>
    <message>
        <source>Columns skipped: {0}.</source>
        <translation>已跳过的列：{0}。</translation>
    </message>
    <message>
        <source>Changing the cells…</source>
        <translation>正在更改单元格…</translation>
    </message>
    <message>
        <source>these cells are worked out from the others</source>
        <translation>这些单元格由其他单元格算出</translation>
    </message>
    <message>
        <source>Times rounded to three decimals: {0:,}.</source>
        <translation>有 {0:,} 个时间已四舍五入到三位小数。</translation>
    </message>
    <message>
        <source>“{0}” was read as {1:.0f}, as is the custom in your region.</source>
        <translation>已按您所在地区的习惯，将“{0}”读作 {1:.0f}。</translation>
    </message>
    <message>
        <source>row {0:,}, column {1}</source>
        <translation>第 {0:,} 行，{1} 列</translation>
    </message>
</context>
<context>
    <name>BreakdownForm</name>
    <message>
        <source>Machine Down</source>
        <translation>机器停机</translation>
    </message>
    <message>
        <source>Work on the machine pauses for this time, and resumes after it.</source>
        <translation>该机器上的工作在此期间暂停，之后继续。</translation>
    </message>
    <message>
        <source>Mark as Down</source>
        <translation>标记为停机</translation>
    </message>
    <message>
        <source>All machines</source>
        <translation>所有机器</translation>
    </message>
    <message>
        <source>F&amp;actory</source>
        <translation>工厂(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Machine</source>
        <translation>机器(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;From</source>
        <translation>从(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Until</source>
        <translation>至(&amp;U)</translation>
    </message>
</context>
<context>
    <name>CalendarPage</name>
    <message>
        <source>Use in All Factories and Assembly</source>
        <translation>用于所有工厂和装配</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>节假日</translation>
    </message>
    <message>
        <source>Add a calendar to set shifts.</source>
        <translation>添加日历后即可设置班次。</translation>
    </message>
    <message>
        <source>{2}: {0:g} h a week, for {1}</source>
        <translation>{2}：每周 {0:g} 小时，用于 {1}</translation>
    </message>
    <message>
        <source>{2}: {0:g} h a week, not in use</source>
        <translation>{2}：每周 {0:g} 小时，未使用</translation>
    </message>
    <message>
        <source>Set Shifts</source>
        <translation>设置班次</translation>
    </message>
    <message>
        <source>Use {0} Everywhere</source>
        <translation>全部使用 {0}</translation>
    </message>
    <message>
        <source>Set Holidays</source>
        <translation>设置节假日</translation>
    </message>
</context>
<context>
    <name>CalendarTable</name>
    <message>
        <source>Calendar</source>
        <translation>日历</translation>
    </message>
    <message>
        <source>Now always open: {0}.</source>
        <translation>现为全天工作：{0}。</translation>
    </message>
</context>
<context>
    <name>CampaignForm</name>
    <message>
        <source>Your own</source>
        <translation>自定义</translation>
    </message>
    <message>
        <source>The paper’s 18 groups</source>
        <translation>论文中的 18 组实例</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>The open instance</source>
        <translation>当前打开的实例</translation>
    </message>
    <message>
        <source> ms × n × m</source>
        <translation> 毫秒 × n × m</translation>
    </message>
    <message>
        <source>Choose Files…</source>
        <translation>选择文件…</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>{0} Parameters: {1}.</source>
        <translation>{0}参数：{1}。</translation>
    </message>
    <message>
        <source>Optional, as in d=3,5 beta=1,2</source>
        <translation>可选，如 d=3,5 beta=1,2</translation>
    </message>
    <message>
        <source>Every combination of these parameter values is run.</source>
        <translation>将运行这些参数值的每一种组合。</translation>
    </message>
    <message>
        <source>Optional: a Dask address</source>
        <translation>可选：Dask 地址</translation>
    </message>
    <message>
        <source>correct the number that is shown in red</source>
        <translation>请更正标红的数字</translation>
    </message>
    <message>
        <source>New Campaign</source>
        <translation>新建实验</translation>
    </message>
    <message>
        <source>Stud&amp;y</source>
        <translation>研究(&amp;Y)</translation>
    </message>
    <message>
        <source>&amp;Instances</source>
        <translation>实例(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Per group</source>
        <translation>每组实例数(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Files</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Algorithms</source>
        <translation>算法(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Grid</source>
        <translation>参数网格(&amp;G)</translation>
    </message>
    <message>
        <source>Ob&amp;jective</source>
        <translation>优化目标(&amp;J)</translation>
    </message>
    <message>
        <source>&amp;Runs</source>
        <translation>运行次数(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Budget</source>
        <translation>时间预算(&amp;B)</translation>
    </message>
    <message>
        <source>&amp;Workers</source>
        <translation>工作进程(&amp;W)</translation>
    </message>
    <message>
        <source>S&amp;cheduler</source>
        <translation>调度器(&amp;C)</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>name each parameter once, with its values, as in d=3,5 beta=1,2</source>
        <translation>每个参数只写一次并给出取值，如 d=3,5 beta=1,2</translation>
    </message>
    <message>
        <source>grid</source>
        <translation>参数网格</translation>
    </message>
    <message>
        <source>put spaces between values that can have decimals</source>
        <translation>可带小数的值之间请用空格分隔</translation>
    </message>
    <message>
        <source>Choose Instances</source>
        <translation>选择实例</translation>
    </message>
    <message>
        <source>Reading the instances…</source>
        <translation>正在读取实例…</translation>
    </message>
    <message>
        <source>The instances cannot be used.</source>
        <translation>无法使用这些实例。</translation>
    </message>
    <message>
        <source>{0} chosen…</source>
        <translation>已选 {0} 个…</translation>
    </message>
    <message>
        <source>it holds several instances; open each and save it alone</source>
        <translation>它包含多个实例；请逐个打开并单独保存</translation>
    </message>
</context>
<context>
    <name>Causes</name>
    <message>
        <source>{0}.</source>
        <translation>{0}。</translation>
    </message>
</context>
<context>
    <name>ChangeoverPage</name>
    <message>
        <source>One time for every change of family, in place of the matrix</source>
        <translation>任意工件族之间的换型都用同一时间，取代矩阵</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>机器</translation>
    </message>
    <message>
        <source>Any change</source>
        <translation>任意换型</translation>
    </message>
    <message>
        <source>Set Changeover</source>
        <translation>设置换型时间</translation>
    </message>
</context>
<context>
    <name>ChangesLine</name>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Close, and compare with this plan from here on</source>
        <translation>关闭，此后与当前方案比较</translation>
    </message>
    <message>
        <source>By the run alone: {0}</source>
        <translation>仅本次运行的变化：{0}</translation>
    </message>
    <message>
        <source>What has changed shows here when the run ends.</source>
        <translation>运行结束后，此处显示变化。</translation>
    </message>
    <message>
        <source>Against the plan before:  {0}</source>
        <translation>与之前的方案相比：{0}</translation>
    </message>
</context>
<context>
    <name>ComparePage</name>
    <message>
        <source>Runs</source>
        <translation>运行记录</translation>
    </message>
    <message>
        <source>{} s</source>
        <translation>{} 秒</translation>
    </message>
    <message>
        <source>The runs’ convergence curves</source>
        <translation>各次运行的收敛曲线</translation>
    </message>
    <message>
        <source>Upper schedule</source>
        <translation>上方的调度方案</translation>
    </message>
    <message>
        <source>Lower schedule</source>
        <translation>下方的调度方案</translation>
    </message>
    <message>
        <source>Each run is listed here. Press Run, change a setting, and run again.</source>
        <translation>每次运行都会列在这里。点击“运行”，更改一项设置，再运行一次。</translation>
    </message>
    <message>
        <source>&amp;Keep Schedule for Comparing</source>
        <translation>保留调度方案以便比较(&amp;K)</translation>
    </message>
    <message>
        <source>Add the schedule, as you have edited it, to the list on the Compare page</source>
        <translation>把编辑后的调度方案加入“比较”页的列表</translation>
    </message>
    <message>
        <source>&amp;Remove from the List</source>
        <translation>从列表中移除(&amp;R)</translation>
    </message>
    <message>
        <source>Tick a run to plot its curve.</source>
        <translation>勾选一次运行即可绘制其曲线。</translation>
    </message>
    <message>
        <source>{0}  ·  Click a point for its schedule</source>
        <translation>{0}  ·  点击一个点可查看其调度方案</translation>
    </message>
    <message>
        <source>Restore {0}</source>
        <translation>恢复{0}</translation>
    </message>
    <message>
        <source>Restored {0}, with the instance as it was then.</source>
        <translation>已恢复{0}，实例也已还原为当时的状态。</translation>
    </message>
    <message>
        <source>Restored {0}.</source>
        <translation>已恢复{0}。</translation>
    </message>
    <message>
        <source>That changes the frozen work. Undo takes it back.</source>
        <translation>冻结的工作随之改变。可用“撤销”恢复。</translation>
    </message>
    <message>
        <source>That changes what has started. Undo takes it back.</source>
        <translation>这会改变已开工的工作。可用“撤销”恢复。</translation>
    </message>
    <message>
        <source>Kept as {0} on the Compare page.</source>
        <translation>已在“比较”页保留为{0}。</translation>
    </message>
</context>
<context>
    <name>ConvergenceRenderer</name>
    <message>
        <source>the schedule has no record of its search, so there is no convergence chart</source>
        <translation>此调度方案没有搜索记录，因此没有收敛曲线图</translation>
    </message>
    <message>
        <source>Convergence</source>
        <translation>收敛曲线</translation>
    </message>
    <message>
        <source>{0:.2f}% gained from {1}</source>
        <translation>较 {1} 改进 {0:.2f}%</translation>
    </message>
    <message>
        <source>{0}, seed {1}</source>
        <translation>{0}，随机种子 {1}</translation>
    </message>
    <message>
        <source>Iterations: {0:,}</source>
        <translation>迭代次数：{0:,}</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最好解</translation>
    </message>
    <message>
        <source>Lower bound {0}</source>
        <translation>下界 {0}</translation>
    </message>
    <message>
        <source>Compressed scale</source>
        <translation>压缩刻度</translation>
    </message>
    <message>
        <source>Seconds of search</source>
        <translation>搜索时间（秒）</translation>
    </message>
</context>
<context>
    <name>ConvergenceView</name>
    <message>
        <source>Best</source>
        <translation>最好解</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>当前解</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>Compressed scale</source>
        <translation>压缩刻度</translation>
    </message>
    <message>
        <source>{} s</source>
        <translation>{} 秒</translation>
    </message>
    <message>
        <source>Convergence chart</source>
        <translation>收敛曲线图</translation>
    </message>
    <message>
        <source>During a run, the best value is plotted here as it improves.</source>
        <translation>运行期间，这里会绘出最好值的改进过程。</translation>
    </message>
    <message>
        <source>The search is about to start.</source>
        <translation>搜索即将开始。</translation>
    </message>
    <message>
        <source>This schedule has no record of its search.</source>
        <translation>此调度方案没有搜索记录。</translation>
    </message>
    <message>
        <source>Best value</source>
        <translation>最好值</translation>
    </message>
    <message>
        <source>Gain over start</source>
        <translation>较初始解改进</translation>
    </message>
    <message>
        <source>Best {0}</source>
        <translation>最好的{0}</translation>
    </message>
    <message>
        <source>{:.2f}%</source>
        <translation>{:.2f}%</translation>
    </message>
    <message>
        <source>from {}</source>
        <translation>初始 {}</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>迭代次数</translation>
    </message>
</context>
<context>
    <name>Dates</name>
    <message>
        <source>“{0}” was read as {1}, as is the custom in your region.</source>
        <translation>按您所在地区的习惯，“{0}”被读作 {1}。</translation>
    </message>
    <message>
        <source>en_GB</source>
        <translation>zh_CN</translation>
    </message>
</context>
<context>
    <name>DetailsPanel</name>
    <message>
        <source>&amp;Convergence</source>
        <translation>收敛曲线(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Orders</source>
        <translation>订单(&amp;O)</translation>
    </message>
    <message>
        <source>Re&amp;sults</source>
        <translation>结果(&amp;S)</translation>
    </message>
    <message>
        <source>Show or hide this panel ({0})</source>
        <translation>显示或隐藏此面板（{0}）</translation>
    </message>
</context>
<context>
    <name>Diagram</name>
    <message>
        <source>Re&amp;name</source>
        <translation>重命名(&amp;N)</translation>
    </message>
    <message>
        <source>Remo&amp;ve {0}</source>
        <translation>删除 {0}(&amp;V)</translation>
    </message>
</context>
<context>
    <name>DispatchActions</name>
    <message>
        <source>A page for each machine or station and day, with its work in order</source>
        <translation>每台机器或每个工位每天一页，按顺序列出任务</translation>
    </message>
    <message>
        <source>Print D&amp;ispatch Lists…</source>
        <translation>打印派工单(&amp;I)…</translation>
    </message>
    <message>
        <source>Save Dispatch Lists as PD&amp;F…</source>
        <translation>将派工单保存为 PDF(&amp;F)…</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>打印…</translation>
    </message>
    <message>
        <source>The dispatch lists could not be printed.</source>
        <translation>无法打印派工单。</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Dispatch Lists</source>
        <translation>派工单</translation>
    </message>
    <message>
        <source>Save the Dispatch Lists</source>
        <translation>保存派工单</translation>
    </message>
    <message>
        <source>Making the lists…</source>
        <translation>正在生成派工单…</translation>
    </message>
</context>
<context>
    <name>DispatchDialog</name>
    <message>
        <source>Dispatch Lists</source>
        <translation>派工单</translation>
    </message>
    <message>
        <source>All factories and the assembly</source>
        <translation>所有工厂和装配</translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation>装配</translation>
    </message>
    <message>
        <source>&amp;Where</source>
        <translation>范围(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;First day</source>
        <translation>起始日(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Last day</source>
        <translation>截止日(&amp;L)</translation>
    </message>
    <message>
        <source>Lists: {0:,}. Each starts a new page.</source>
        <translation>共 {0:,} 份，每份另起一页。</translation>
    </message>
    <message>
        <source>There is no work there on these days.</source>
        <translation>所选范围在这些日期没有任务。</translation>
    </message>
</context>
<context>
    <name>DispatchPage</name>
    <message>
        <source>Times in {0}</source>
        <translation>时间单位：{0}</translation>
    </message>
    <message>
        <source>Sheet {0} of {1}</source>
        <translation>本单第 {0} 张，共 {1} 张</translation>
    </message>
    <message>
        <source>Dispatch list</source>
        <translation>派工单</translation>
    </message>
</context>
<context>
    <name>Document</name>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
    </message>
</context>
<context>
    <name>DowntimeTable</name>
    <message>
        <source>Change Downtime</source>
        <translation>修改停机</translation>
    </message>
    <message>
        <source>Add Downtime</source>
        <translation>添加停机</translation>
    </message>
    <message>
        <source>Remove Downtime</source>
        <translation>删除停机</translation>
    </message>
</context>
<context>
    <name>ExportActions</name>
    <message>
        <source>Write a workbook with dispatch lists and the assembly plan, or a CSV of operations</source>
        <translation>导出含派工单和装配计划的工作簿，或工序的 CSV 表</translation>
    </message>
    <message>
        <source>E&amp;xport Schedule…</source>
        <translation>导出调度方案(&amp;X)…</translation>
    </message>
    <message>
        <source>Export &amp;Gantt Chart…</source>
        <translation>导出甘特图(&amp;G)…</translation>
    </message>
    <message>
        <source>Copy &amp;Gantt Chart</source>
        <translation>复制甘特图(&amp;G)</translation>
    </message>
    <message>
        <source>Export Convergence C&amp;hart…</source>
        <translation>导出收敛曲线图(&amp;H)…</translation>
    </message>
    <message>
        <source>Copy Convergence C&amp;hart</source>
        <translation>复制收敛曲线图(&amp;H)</translation>
    </message>
    <message>
        <source>Write the mixed-integer model for the chosen objective, for another solver to read</source>
        <translation>导出所选优化目标的混合整数模型，供其他求解器读取</translation>
    </message>
    <message>
        <source>Export &amp;MILP Model…</source>
        <translation>导出 MILP 模型(&amp;M)…</translation>
    </message>
    <message>
        <source>&amp;Print Gantt Chart…</source>
        <translation>打印甘特图(&amp;P)…</translation>
    </message>
    <message>
        <source>Export the Schedule</source>
        <translation>导出调度方案</translation>
    </message>
    <message>
        <source>Export the Gantt Chart</source>
        <translation>导出甘特图</translation>
    </message>
    <message>
        <source>Export the Convergence Chart</source>
        <translation>导出收敛曲线图</translation>
    </message>
    <message>
        <source>Export the MILP Model for {0}</source>
        <translation>导出{0}的 MILP 模型</translation>
    </message>
    <message>
        <source>Copied the Gantt chart as a picture</source>
        <translation>已将甘特图复制为图片</translation>
    </message>
    <message>
        <source>Copied the convergence chart as a picture</source>
        <translation>已将收敛曲线图复制为图片</translation>
    </message>
    <message>
        <source>Drawing the chart…</source>
        <translation>正在绘制图表…</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>正在取消…</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>正在打印…</translation>
    </message>
    <message>
        <source>Printing was cancelled</source>
        <translation>已取消打印</translation>
    </message>
    <message>
        <source>The chart could not be printed.</source>
        <translation>无法打印图表。</translation>
    </message>
    <message>
        <source>Pages printed: {0}</source>
        <translation>已打印 {0} 页</translation>
    </message>
    <message>
        <source>Drawing “{0}”…</source>
        <translation>正在绘制“{0}”…</translation>
    </message>
    <message>
        <source>It is the open file, which the export would replace. Choose another name.</source>
        <translation>这是当前打开的文件，导出会覆盖它。请另选名称。</translation>
    </message>
    <message>
        <source>The export was cancelled</source>
        <translation>已取消导出</translation>
    </message>
    <message>
        <source>“{0}” could not be exported.</source>
        <translation>无法导出“{0}”。</translation>
    </message>
    <message>
        <source>Exported {0}</source>
        <translation>已导出 {0}</translation>
    </message>
    <message>
        <source>Exporting “{0}”…</source>
        <translation>正在导出“{0}”…</translation>
    </message>
    <message>
        <source>Please Wait</source>
        <translation>请稍候</translation>
    </message>
</context>
<context>
    <name>ExportPage</name>
    <message>
        <source>there is no such page; the last is page {0}</source>
        <translation>没有这一页；最后一页是第 {0} 页</translation>
    </message>
    <message>
        <source>Page {0} of {1}</source>
        <translation>第 {0} 页，共 {1} 页</translation>
    </message>
    <message>
        <source>the printer cannot be reached, or its file cannot be written</source>
        <translation>无法连接打印机，或无法写入其文件</translation>
    </message>
    <message>
        <source>the printer takes no more pages</source>
        <translation>打印机不再接收页面</translation>
    </message>
    <message>
        <source>Replanned from {0}</source>
        <translation>自 {0} 起重排</translation>
    </message>
    <message>
        <source>Plan {0}</source>
        <translation>方案 {0}</translation>
    </message>
    <message>
        <source>Made {0}</source>
        <translation>生成于 {0}</translation>
    </message>
    <message>
        <source>{0} (at most {1}% above optimal)</source>
        <translation>{0}（至多比最优值高 {1}%）</translation>
    </message>
    <message>
        <source>{0} (optimal)</source>
        <translation>{0}（最优）</translation>
    </message>
    <message>
        <source>and {0:,} more</source>
        <translation>另有 {0:,} 项</translation>
    </message>
    <message>
        <source>the printer reports an error</source>
        <translation>打印机报告了错误</translation>
    </message>
</context>
<context>
    <name>FactoryCountPage</name>
    <message>
        <source>How long to search for each number. The other settings are the Solver panel’s.</source>
        <translation>每种工厂数的搜索时长。其他设置取自“求解器”面板。</translation>
    </message>
    <message>
        <source>Fewest factories</source>
        <translation>最少工厂数</translation>
    </message>
    <message>
        <source>Most factories</source>
        <translation>最多工厂数</translation>
    </message>
    <message>
        <source>Other Changes</source>
        <translation>其他改动</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>采用</translation>
    </message>
    <message>
        <source>Take this number of factories and its schedule. Undo takes that back.</source>
        <translation>采用该工厂数及其调度方案。可以撤销。</translation>
    </message>
    <message>
        <source>Results by number of factories</source>
        <translation>各工厂数的结果</translation>
    </message>
    <message>
        <source>The objective against the number of factories</source>
        <translation>目标值随工厂数的变化</translation>
    </message>
    <message>
        <source>to</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Try</source>
        <translation>尝试</translation>
    </message>
    <message>
        <source>factories, and search each for</source>
        <translation>个工厂，每种搜索</translation>
    </message>
    <message>
        <source>{0} cannot run.</source>
        <translation>{0} 无法运行。</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>求解</translation>
    </message>
    <message>
        <source>{0} by number of factories</source>
        <translation>各工厂数下的{0}</translation>
    </message>
    <message>
        <source>The first result is on its way.</source>
        <translation>第一个结果即将得出。</translation>
    </message>
    <message>
        <source>Press Solve to see what a factory more or fewer is worth.</source>
        <translation>点击“求解”，看看多一个或少一个工厂有多大影响。</translation>
    </message>
    <message>
        <source>Out of date: the instance has changed. Solve again for new results.</source>
        <translation>已过时：实例已更改。请重新求解以获得新结果。</translation>
    </message>
    <message>
        <source>Solving {0} of {1}…</source>
        <translation>正在求解第 {0} 个，共 {1} 个…</translation>
    </message>
    <message>
        <source>These schedules plan everything anew, so adopting one unfreezes all products.</source>
        <translation>这些调度方案重新安排了全部工作，因此采用后将解冻所有产品。</translation>
    </message>
    <message>
        <source>Click a point or a row, then Adopt.</source>
        <translation>点击一个点或一行，再点击“采用”。</translation>
    </message>
    <message>
        <source>Set the Factories to {0}</source>
        <translation>将工厂数设为 {0}</translation>
    </message>
</context>
<context>
    <name>FactoryLines</name>
    <message>
        <source>time ×{0}</source>
        <translation>时间 ×{0}</translation>
    </message>
    <message>
        <source>transport</source>
        <translation>运输</translation>
    </message>
    <message>
        <source>always open</source>
        <translation>全天工作</translation>
    </message>
    <message>
        <source>{0} stations</source>
        <translation>{0} 个工位</translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation>装配</translation>
    </message>
    <message>
        <source>{0}: {1} of work in all. Drag it along the line to change the route.</source>
        <translation>{0}：总加工时间 {1}。沿生产线拖动可更改工艺路线。</translation>
    </message>
    <message>
        <source>Add &amp;Factory</source>
        <translation>添加工厂(&amp;F)</translation>
    </message>
    <message>
        <source>Add Machine &amp;Before</source>
        <translation>在前面添加机器(&amp;B)</translation>
    </message>
    <message>
        <source>Add Machine &amp;After</source>
        <translation>在后面添加机器(&amp;A)</translation>
    </message>
</context>
<context>
    <name>FactoryTable</name>
    <message>
        <source>Add Factory</source>
        <translation>添加工厂</translation>
    </message>
    <message>
        <source>Remove {0}</source>
        <translation>删除 {0}</translation>
    </message>
</context>
<context>
    <name>FamilyTable</name>
    <message>
        <source>From {0} to {1}: {2}</source>
        <translation>从 {0} 到 {1}：{2}</translation>
    </message>
    <message>
        <source>Set Changeover</source>
        <translation>设置换型时间</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>工件族</translation>
    </message>
    <message>
        <source>the matrix names a family twice</source>
        <translation>矩阵中有工件族重复出现</translation>
    </message>
    <message>
        <source>Jobs left without a family: {0:,}.</source>
        <translation>不再属于任何工件族的工件：{0:,} 个。</translation>
    </message>
</context>
<context>
    <name>FeatureMenu</name>
    <message>
        <source>Featur&amp;es</source>
        <translation>功能(&amp;E)</translation>
    </message>
    <message>
        <source>Label “{0}”</source>
        <translation>标签“{0}”</translation>
    </message>
    <message>
        <source>Rename {0}</source>
        <translation>重命名 {0}</translation>
    </message>
    <message>
        <source>All times were converted to minutes.</source>
        <translation>所有时间已换算为分钟。</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>全厂</translation>
    </message>
    <message>
        <source>The plant now works two shifts. Drag on the week, or choose a preset.</source>
        <translation>全厂现为两班制。可在周表上拖动，或选择预设。</translation>
    </message>
    <message>
        <source>Add {0}</source>
        <translation>添加{0}</translation>
    </message>
    <message>
        <source>Remove {0}</source>
        <translation>删除 {0}</translation>
    </message>
    <message>
        <source>Removed, with all its entries: {0}. Undo brings it back.</source>
        <translation>已连同全部内容删除：{0}。撤销即可恢复。</translation>
    </message>
    <message>
        <source>Heading of the column, such as Order or Customer:</source>
        <translation>列标题，例如“订单”或“客户”：</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
</context>
<context>
    <name>FileActions</name>
    <message>
        <source>&amp;New Instance</source>
        <translation>新建实例(&amp;N)</translation>
    </message>
    <message>
        <source>New Ran&amp;dom Instance…</source>
        <translation>新建随机实例(&amp;D)…</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open the &amp;Example</source>
        <translation>打开示例(&amp;E)</translation>
    </message>
    <message>
        <source>Open the C&amp;lassic Example</source>
        <translation>打开经典示例(&amp;L)</translation>
    </message>
    <message>
        <source>Tables, instances and schedules ({0})</source>
        <translation>表格、实例和调度方案 ({0})</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
    <message>
        <source>Opened {0}</source>
        <translation>已打开 {0}</translation>
    </message>
    <message>
        <source>The last file is no longer there: {0}</source>
        <translation>上次的文件已不存在：{0}</translation>
    </message>
    <message>
        <source>Opening “{0}”…</source>
        <translation>正在打开“{0}”…</translation>
    </message>
    <message>
        <source>{0}:  {1:,} jobs, {2} machines</source>
        <translation>{0}：{1:,} 个工件，{2} 台机器</translation>
    </message>
    <message>
        <source>“{0}” holds several instances. Which one do you want?</source>
        <translation>“{0}”包含多个实例。要打开哪一个？</translation>
    </message>
    <message>
        <source>&amp;Open</source>
        <translation>打开(&amp;O)</translation>
    </message>
    <message>
        <source>“{0}” could not be opened.</source>
        <translation>无法打开“{0}”。</translation>
    </message>
</context>
<context>
    <name>FilterBar</name>
    <message>
        <source>Names, with commas between</source>
        <translation>名称，用逗号分隔</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>全部显示</translation>
    </message>
    <message>
        <source>{0:,} of {1:,}</source>
        <translation>{0:,} / {1:,}</translation>
    </message>
</context>
<context>
    <name>FreezeField</name>
    <message>
        <source>Frozen products</source>
        <translation>冻结产品数</translation>
    </message>
    <message>
        <source>How many products, from the first to be assembled, are already released to the floor. Their factories, order and times stay as they are, and a run improves only the rest.</source>
        <translation>从最先装配的产品算起，已下达到车间的产品个数。它们的工厂、顺序和时间保持不变，运行只改进其余部分。</translation>
    </message>
    <message>
        <source>&amp;Freeze up to the Selected Product</source>
        <translation>冻结到所选产品为止(&amp;F)</translation>
    </message>
    <message>
        <source>Keep this product and those before it as they are</source>
        <translation>使该产品及其之前的产品保持不变</translation>
    </message>
    <message>
        <source>&amp;Unfreeze All</source>
        <translation>全部解冻(&amp;U)</translation>
    </message>
    <message>
        <source>Freeze Products</source>
        <translation>冻结产品</translation>
    </message>
    <message>
        <source>Unfreeze Products</source>
        <translation>解冻产品</translation>
    </message>
</context>
<context>
    <name>GanttBreakdowns</name>
    <message>
        <source>Down from {0} until {1}</source>
        <translation>停机：{0} 至 {1}</translation>
    </message>
</context>
<context>
    <name>GanttCommands</name>
    <message>
        <source>Move &amp;Earlier</source>
        <translation>前移(&amp;E)</translation>
    </message>
    <message>
        <source>Move &amp;Later</source>
        <translation>后移(&amp;L)</translation>
    </message>
    <message>
        <source>Move to the &amp;Front</source>
        <translation>移到最前(&amp;F)</translation>
    </message>
    <message>
        <source>Move to F&amp;actory</source>
        <translation>移到工厂(&amp;A)</translation>
    </message>
</context>
<context>
    <name>GanttDetails</name>
    <message>
        <source>Jobs</source>
        <translation>工件数</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>齐套</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Paused for</source>
        <translation>暂停时长</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交货期</translation>
    </message>
    <message>
        <source>{0} (started)</source>
        <translation>{0}（已开工）</translation>
    </message>
    <message>
        <source>{0} (frozen)</source>
        <translation>{0}（已冻结）</translation>
    </message>
    <message>
        <source>and {0:,} more</source>
        <translation>另有 {0:,} 项</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>停机</translation>
    </message>
    <message>
        <source>Opens</source>
        <translation>恢复工作</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>非工作时间</translation>
    </message>
    <message>
        <source>For</source>
        <translation>用于</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>工件族</translation>
    </message>
    <message>
        <source>Changeover</source>
        <translation>换型</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>装配工位</translation>
    </message>
    <message>
        <source>Released</source>
        <translation>投放时间</translation>
    </message>
    <message>
        <source>Reaches assembly</source>
        <translation>到达装配</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>工厂</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>机器</translation>
    </message>
</context>
<context>
    <name>GanttPage</name>
    <message>
        <source>Assembly</source>
        <translation>装配</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>完工</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交货期</translation>
    </message>
    <message>
        <source>Frozen</source>
        <translation>已冻结</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>停机</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前</translation>
    </message>
</context>
<context>
    <name>GanttRenderer</name>
    <message>
        <source>Jobs: {0:,}</source>
        <translation>工件数：{0:,}</translation>
    </message>
    <message>
        <source>Products: {0:,}</source>
        <translation>产品数：{0:,}</translation>
    </message>
    <message>
        <source>Frozen: {0:,}</source>
        <translation>已冻结：{0:,}</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>调度方案</translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation>装配</translation>
    </message>
    <message>
        <source>Finished at {0}</source>
        <translation>完工于 {0}</translation>
    </message>
    <message>
        <source>Time runs on from one band to the next</source>
        <translation>时间从一段延续到下一段</translation>
    </message>
    <message>
        <source>The schedule&apos;s workbook has every name</source>
        <translation>完整的名称见调度方案的工作簿</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>非工作时间</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>停机</translation>
    </message>
    <message>
        <source>Changeover</source>
        <translation>换型</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交货期</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>拖期</translation>
    </message>
</context>
<context>
    <name>GanttView</name>
    <message>
        <source>Gantt chart</source>
        <translation>甘特图</translation>
    </message>
    <message>
        <source>No schedule yet</source>
        <translation>尚无调度方案</translation>
    </message>
    <message>
        <source>Press Run to see where and when each job is made.</source>
        <translation>点击“运行”，查看每个工件在何时何处加工。</translation>
    </message>
</context>
<context>
    <name>Guide</name>
    <message>
        <source>&lt;b&gt;Jobs&lt;/b&gt; are parts. Each is made in one of several identical &lt;b&gt;factories&lt;/b&gt;, where it visits the &lt;b&gt;machines&lt;/b&gt; in order. One station assembles each &lt;b&gt;product&lt;/b&gt; once all its jobs are done. These data together are an &lt;b&gt;instance&lt;/b&gt;.</source>
        <translation>&lt;b&gt;工件&lt;/b&gt;即零件。每个工件在若干相同&lt;b&gt;工厂&lt;/b&gt;中的一个加工，并依次经过各台&lt;b&gt;机器&lt;/b&gt;。一个&lt;b&gt;产品&lt;/b&gt;的工件全部完工后，由唯一的装配机进行装配。这些数据合起来称为一个&lt;b&gt;实例&lt;/b&gt;。</translation>
    </message>
    <message>
        <source>A &lt;b&gt;schedule&lt;/b&gt; gives the order of the products, and each job’s factory and turn. The solver makes one &lt;b&gt;objective&lt;/b&gt; small:</source>
        <translation>&lt;b&gt;调度方案&lt;/b&gt;给出产品的顺序，以及每个工件的工厂和加工次序。求解器使一个&lt;b&gt;优化目标&lt;/b&gt;尽量小：</translation>
    </message>
    <message>
        <source>No schedule can beat the &lt;b&gt;lower bound&lt;/b&gt;. So “at most 2% above optimal” is a guarantee, and the schedule may be closer than that.</source>
        <translation>任何调度方案都不可能优于&lt;b&gt;下界&lt;/b&gt;。因此“至多比最优值高 2%”是一项保证，实际差距可能更小。</translation>
    </message>
    <message>
        <source>The problem</source>
        <translation>问题简介</translation>
    </message>
    <message>
        <source>Your first schedule</source>
        <translation>第一个调度方案</translation>
    </message>
    <message>
        <source>Open a workbook or a CSV table with one row a job, or type over the tables on the left. &lt;b&gt;File ▸ New Template Workbook&lt;/b&gt; gives you one to fill in.</source>
        <translation>打开每行一个工件的工作簿或 CSV 表，或直接在左侧表格中输入。&lt;b&gt;文件 ▸ 新建模板工作簿&lt;/b&gt;可生成供填写的模板。</translation>
    </message>
    <message>
        <source>Choose an objective and a time limit in the &lt;b&gt;Solver&lt;/b&gt; panel.</source>
        <translation>在&lt;b&gt;求解器&lt;/b&gt;面板中选择优化目标和时间上限。</translation>
    </message>
    <message>
        <source>Press &lt;b&gt;Run&lt;/b&gt;. Stop whenever you like: the best schedule so far is kept.</source>
        <translation>点击&lt;b&gt;运行&lt;/b&gt;。可以随时停止，目前最好的调度方案会被保留。</translation>
    </message>
    <message>
        <source>Press &lt;b&gt;Save&lt;/b&gt; to keep it. &lt;b&gt;File ▸ Print Dispatch Lists&lt;/b&gt; prints each machine’s work.</source>
        <translation>点击&lt;b&gt;保存&lt;/b&gt;以保留结果。&lt;b&gt;文件 ▸ 打印派工单&lt;/b&gt;可打印每台机器的任务。</translation>
    </message>
    <message>
        <source>A real plant</source>
        <translation>实际工厂</translation>
    </message>
    <message>
        <source>&lt;b&gt;Features&lt;/b&gt;, above the tables, adds due dates, shifts, changeovers, downtime, more stations and the like. With due dates, the line above the chart says how many orders are late, and &lt;b&gt;Orders&lt;/b&gt;, at the bottom right, lists them. Select a late one and press &lt;b&gt;Why Is This Late?&lt;/b&gt;</source>
        <translation>表格上方的&lt;b&gt;功能&lt;/b&gt;可添加交货期、班次、换型、停机、更多装配工位等。有交货期时，图表上方会显示有多少订单拖期，右下角的&lt;b&gt;订单&lt;/b&gt;会列出它们。选中一个拖期订单，再点击&lt;b&gt;为什么拖期？&lt;/b&gt;</translation>
    </message>
    <message>
        <source>Zoom and pan</source>
        <translation>缩放和平移</translation>
    </message>
    <message>
        <source>Turn the wheel, then drag. Double-click to see it all.</source>
        <translation>滚动滚轮，然后拖动。双击可查看全图。</translation>
    </message>
    <message>
        <source>See what holds a product up</source>
        <translation>查看产品因何延后</translation>
    </message>
    <message>
        <source>Click one of its bars. Esc shows all again.</source>
        <translation>点击它的任一条块。按 Esc 重新显示全部。</translation>
    </message>
    <message>
        <source>Move a job or a product</source>
        <translation>移动工件或产品</translation>
    </message>
    <message>
        <source>Drag its bar. Undo takes the move back.</source>
        <translation>拖动它的条块。移动可以撤销。</translation>
    </message>
    <message>
        <source>Give it the whole window</source>
        <translation>让图表占满窗口</translation>
    </message>
    <message>
        <source>Press F9, and again to bring the panels back.</source>
        <translation>按 F9；再按一次可恢复面板。</translation>
    </message>
    <message>
        <source>Take in a breakdown or a rush order</source>
        <translation>处理故障或急单</translation>
    </message>
    <message>
        <source>Use Solve ▸ Replan: set Now, enter it, and press Continue.</source>
        <translation>使用“求解 ▸ 重排”：设置当前时刻，录入后点击“继续优化”。</translation>
    </message>
    <message>
        <source>Take in a newer sheet</source>
        <translation>并入更新的表格</translation>
    </message>
    <message>
        <source>Choose File ▸ Update from Table.</source>
        <translation>选择“文件 ▸ 从表格更新”。</translation>
    </message>
    <message>
        <source>Set Frozen products in the toolbar.</source>
        <translation>在工具栏中设置“冻结产品数”。</translation>
    </message>
    <message>
        <source>Keep the first products as they are</source>
        <translation>保持最前面的产品不变</translation>
    </message>
    <message>
        <source>See runs side by side</source>
        <translation>并排查看多次运行</translation>
    </message>
    <message>
        <source>Go to the Compare page.</source>
        <translation>转到“比较”页。</translation>
    </message>
    <message>
        <source>Go to the What If page.</source>
        <translation>转到“假设分析”页。</translation>
    </message>
    <message>
        <source>See what would help most</source>
        <translation>查看什么最有帮助</translation>
    </message>
    <message>
        <source>Test algorithms on many instances</source>
        <translation>在多个实例上测试算法</translation>
    </message>
    <message>
        <source>Choose Solve ▸ Experiment Lab.</source>
        <translation>选择“求解 ▸ 算法实验室”。</translation>
    </message>
    <message>
        <source>In the Gantt chart</source>
        <translation>甘特图操作</translation>
    </message>
    <message>
        <source>Going further</source>
        <translation>更多功能</translation>
    </message>
</context>
<context>
    <name>HelpCommands</name>
    <message>
        <source>&amp;Getting Started</source>
        <translation>入门指南(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Keyboard Shortcuts</source>
        <translation>键盘快捷键(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;About DAPFSP Studio</source>
        <translation>关于 DAPFSP Studio(&amp;A)</translation>
    </message>
</context>
<context>
    <name>HelpWindow</name>
    <message>
        <source>Getting Started</source>
        <translation>入门指南</translation>
    </message>
    <message>
        <source>Keyboard Shortcuts</source>
        <translation>键盘快捷键</translation>
    </message>
    <message>
        <source>About</source>
        <translation>关于</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>帮助</translation>
    </message>
</context>
<context>
    <name>HistoryActions</name>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Undone: {0}</source>
        <translation>已撤销：{0}</translation>
    </message>
    <message>
        <source>Redone: {0}</source>
        <translation>已重做：{0}</translation>
    </message>
    <message>
        <source>&amp;Undo {0}</source>
        <translation>撤销(&amp;U) {0}</translation>
    </message>
    <message>
        <source>&amp;Redo {0}</source>
        <translation>重做(&amp;R) {0}</translation>
    </message>
</context>
<context>
    <name>HolidayMonth</name>
    <message>
        <source>Click a day to make it a holiday, or a working day again</source>
        <translation>单击某天可设为节假日，再次单击恢复为工作日</translation>
    </message>
</context>
<context>
    <name>ImportDialog</name>
    <message>
        <source>Reading “{0}”…</source>
        <translation>正在读取“{0}”…</translation>
    </message>
    <message>
        <source>Import “{0}”</source>
        <translation>导入“{0}”</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Not given</source>
        <translation>未给出</translation>
    </message>
    <message>
        <source>Problems and notes</source>
        <translation>问题与说明</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>导入(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Sheet</source>
        <translation>工作表(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>编码(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Order list</source>
        <translation>订单表(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Factories</source>
        <translation>工厂数(&amp;F)</translation>
    </message>
    <message>
        <source>Your choices for the last sheet with these headers were used again.</source>
        <translation>已沿用上次导入相同表头的表格时所作的选择。</translation>
    </message>
    <message>
        <source>Enter the number of factories.</source>
        <translation>请输入工厂数。</translation>
    </message>
    <message>
        <source>Jobs: {0:,}    Products: {1:,}    Machines: {2}    Factories: {3}</source>
        <translation>工件数：{0:,}    产品数：{1:,}    机器数：{2}    工厂数：{3}</translation>
    </message>
    <message>
        <source>Routings</source>
        <translation>工艺路线</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>The table cannot be imported yet</source>
        <translation>此表格暂时无法导入</translation>
    </message>
</context>
<context>
    <name>InstanceEditor</name>
    <message>
        <source>&amp;Table</source>
        <translation>表格(&amp;T)</translation>
    </message>
    <message>
        <source>Next Table</source>
        <translation>下一个表格</translation>
    </message>
    <message>
        <source>Previous Table</source>
        <translation>上一个表格</translation>
    </message>
    <message>
        <source>Add &amp;Job</source>
        <translation>添加工件(&amp;J)</translation>
    </message>
    <message>
        <source>Add &amp;Product</source>
        <translation>添加产品(&amp;P)</translation>
    </message>
    <message>
        <source>Add &amp;Machine</source>
        <translation>添加机器(&amp;M)</translation>
    </message>
    <message>
        <source>Add &amp;Factory</source>
        <translation>添加工厂(&amp;F)</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Re&amp;name</source>
        <translation>重命名(&amp;N)</translation>
    </message>
    <message>
        <source>Remo&amp;ve</source>
        <translation>删除(&amp;V)</translation>
    </message>
    <message>
        <source>Remove the selected rows (Ctrl+Del)</source>
        <translation>删除所选行 (Ctrl+Del)</translation>
    </message>
    <message>
        <source>&amp;Colour…</source>
        <translation>颜色(&amp;C)…</translation>
    </message>
    <message>
        <source>&amp;Automatic Colour</source>
        <translation>自动颜色(&amp;A)</translation>
    </message>
    <message>
        <source>Factories</source>
        <translation>工厂</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>工件</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>Machines</source>
        <translation>机器</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>全厂</translation>
    </message>
    <message>
        <source>Sort, filter, fill down and more</source>
        <translation>排序、筛选、向下填充等</translation>
    </message>
    <message>
        <source>Not changed. {0}</source>
        <translation>未更改。{0}</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Product Colour</source>
        <translation>产品颜色</translation>
    </message>
    <message>
        <source>Type over the cells, or paste a table. Tab moves on, and adds a row after the last cell. Ctrl+PgDown goes to the products and their assembly times.</source>
        <translation>直接在单元格中输入，或粘贴表格。按 Tab 移到下一格，在最后一格之后会添加一行。按 Ctrl+PgDown 转到产品及其装配时间。</translation>
    </message>
    <message>
        <source>{0} (Ins)</source>
        <translation>{0} (Ins)</translation>
    </message>
</context>
<context>
    <name>InstanceFields</name>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>days</source>
        <translation>天</translation>
    </message>
    <message>
        <source>The unit of all times in the tables</source>
        <translation>表中所有时间的单位</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>功能</translation>
    </message>
    <message>
        <source>Add due dates, shifts, changeovers and more</source>
        <translation>添加交货期、班次、换型等</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Factories</source>
        <translation>工厂数</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Rename the Instance</source>
        <translation>重命名实例</translation>
    </message>
    <message>
        <source>Set the Time Unit</source>
        <translation>设置时间单位</translation>
    </message>
    <message>
        <source>with a start date, times are in s or min</source>
        <translation>设有开始日期时，时间单位须为 s 或 min</translation>
    </message>
    <message>
        <source>Convert all times from {0} to {1}?</source>
        <translation>将所有时间从 {0} 换算为 {1}？</translation>
    </message>
    <message>
        <source>If you keep the numbers, 1 {0} becomes 1 {1}.</source>
        <translation>若保留数值，1 {0} 将变为 1 {1}。</translation>
    </message>
    <message>
        <source>&amp;Convert</source>
        <translation>换算(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Keep the Numbers</source>
        <translation>保留数值(&amp;K)</translation>
    </message>
    <message>
        <source>Times rounded to three decimals: {0:,}.</source>
        <translation>有 {0:,} 个时间已四舍五入到三位小数。</translation>
    </message>
    <message>
        <source>Set the Factory Count</source>
        <translation>设置工厂数</translation>
    </message>
</context>
<context>
    <name>InstanceTable</name>
    <message>
        <source>Rename {0}</source>
        <translation>重命名 {0}</translation>
    </message>
    <message>
        <source>Set {0} of {1}</source>
        <translation>设置 {1} 的{0}</translation>
    </message>
    <message>
        <source>{0} and {1:,} more</source>
        <translation>{0} 及另外 {1:,} 个</translation>
    </message>
    <message>
        <source>{0}: {1}</source>
        <translation>{0}：{1}</translation>
    </message>
    <message>
        <source>Not changed. {0}</source>
        <translation>未更改。{0}</translation>
    </message>
    <message>
        <source>{0} The cell still holds {1}.</source>
        <translation>{0}单元格的内容仍为 {1}。</translation>
    </message>
</context>
<context>
    <name>JobTable</name>
    <message>
        <source>{0} skips {1}</source>
        <translation>{0} 跳过 {1}</translation>
    </message>
    <message>
        <source>{0} on {1}: {2}</source>
        <translation>{0} 在 {1} 上：{2}</translation>
    </message>
    <message>
        <source>Set Time of {0}</source>
        <translation>设置 {0} 的加工时间</translation>
    </message>
    <message>
        <source>Move {0} to {1}</source>
        <translation>将 {0} 移到 {1}</translation>
    </message>
    <message>
        <source>Rename {0}</source>
        <translation>重命名 {0}</translation>
    </message>
    <message>
        <source>Add Job</source>
        <translation>添加工件</translation>
    </message>
    <message>
        <source>Remove {0}</source>
        <translation>删除 {0}</translation>
    </message>
    <message>
        <source>Duplicate {0}</source>
        <translation>创建 {0} 的副本</translation>
    </message>
    <message>
        <source>New among the families: {0}. Changeovers are set under Plant.</source>
        <translation>新增工件族：{0}。换型时间在“全厂”中设置。</translation>
    </message>
    <message>
        <source>New among the products, with no assembly time yet: {0}.</source>
        <translation>新增产品，尚无装配时间：{0}。</translation>
    </message>
    <message>
        <source>The product {0} had no job left, so it was removed. Type it as a job’s product, and it comes back with its assembly time.</source>
        <translation>产品 {0} 已没有工件，因此被删除。将它输入为某个工件的产品，即可连同装配时间一起恢复。</translation>
    </message>
    <message>
        <source>The product {0} had no job left, so it was removed. Undo brings it back.</source>
        <translation>产品 {0} 已没有工件，因此被删除。撤销即可恢复。</translation>
    </message>
    <message>
        <source>{0:,} products had no job left, so they were removed. Undo brings them back.</source>
        <translation>{0:,} 个产品已没有工件，因此被删除。撤销即可恢复。</translation>
    </message>
</context>
<context>
    <name>LabCommand</name>
    <message>
        <source>Compare algorithms or their settings on many instances.</source>
        <translation>在多个实例上比较算法或其参数设置。</translation>
    </message>
    <message>
        <source>Experiment &amp;Lab…</source>
        <translation>算法实验室(&amp;L)…</translation>
    </message>
</context>
<context>
    <name>LabWindow</name>
    <message>
        <source>&amp;Start…</source>
        <translation>开始(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Open Campaign…</source>
        <translation>打开实验(&amp;O)…</translation>
    </message>
    <message>
        <source>Sa&amp;ve Report</source>
        <translation>保存报告(&amp;V)</translation>
    </message>
    <message>
        <source>Write the page and the CSV files into the campaign’s folder, and open the page.</source>
        <translation>将报告页面和 CSV 文件写入实验文件夹，并打开该页面。</translation>
    </message>
    <message>
        <source>Experiment Lab</source>
        <translation>算法实验室</translation>
    </message>
    <message>
        <source>Start a campaign, or open an earlier one. Its tables and plots fill in here as it runs.</source>
        <translation>开始一项实验，或打开以前的实验。表格和图表会随运行逐步显示在这里。</translation>
    </message>
    <message>
        <source>The campaign is stopped. Its finished runs are kept, and it can resume.</source>
        <translation>实验已停止。已完成的运行均已保留，可以继续。</translation>
    </message>
    <message>
        <source>Name a New Folder for the Campaign</source>
        <translation>为实验的新文件夹命名</translation>
    </message>
    <message>
        <source>Open a Campaign’s Folder</source>
        <translation>打开实验文件夹</translation>
    </message>
    <message>
        <source>Reading the runs…</source>
        <translation>正在读取运行记录…</translation>
    </message>
    <message>
        <source>The campaign cannot be opened.</source>
        <translation>无法打开实验。</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>正在写入报告…</translation>
    </message>
    <message>
        <source>The report cannot be saved.</source>
        <translation>无法保存报告。</translation>
    </message>
    <message>
        <source>The report is saved.</source>
        <translation>报告已保存。</translation>
    </message>
    <message>
        <source>Working out the report…</source>
        <translation>正在生成报告…</translation>
    </message>
    <message>
        <source>The campaign cannot go on.</source>
        <translation>实验无法继续。</translation>
    </message>
    <message>
        <source>There is no report: {0}</source>
        <translation>没有报告：{0}</translation>
    </message>
    <message>
        <source>Runs: {0:,}, taking {1} of one core’s time.</source>
        <translation>共 {0:,} 次运行，单核需 {1}。</translation>
    </message>
    <message>
        <source>Runs: {0:,}, taking about {1}.</source>
        <translation>共 {0:,} 次运行，约需 {1}。</translation>
    </message>
    <message>
        <source> With more workers than cores, a run gets less than its budget.</source>
        <translation>工作进程多于处理器核心时，每次运行得不到足额的时间预算。</translation>
    </message>
    <message>
        <source>No campaign</source>
        <translation>没有实验</translation>
    </message>
    <message>
        <source>S&amp;top</source>
        <translation>停止(&amp;T)</translation>
    </message>
    <message>
        <source>Stopping…</source>
        <translation>正在停止…</translation>
    </message>
    <message>
        <source>R&amp;etry Failed Runs</source>
        <translation>重试失败的运行(&amp;E)</translation>
    </message>
    <message>
        <source>R&amp;esume</source>
        <translation>继续(&amp;E)</translation>
    </message>
    <message>
        <source>Starting…</source>
        <translation>正在启动…</translation>
    </message>
    <message>
        <source>Preparing the solvers; the first time takes longest.</source>
        <translation>正在准备求解器；首次耗时最长。</translation>
    </message>
    <message>
        <source>{0} · waiting for workers</source>
        <translation>{0} · 正在等待工作进程</translation>
    </message>
    <message>
        <source>{0} · {1} left</source>
        <translation>{0} · 剩余 {1}</translation>
    </message>
    <message>
        <source>{0:,} of {1:,} runs</source>
        <translation>已运行 {0:,} / {1:,} 次</translation>
    </message>
    <message>
        <source>{0}, {1:,} failed</source>
        <translation>{0}，{1:,} 次失败</translation>
    </message>
    <message>
        <source>{0:.0f} s</source>
        <translation>{0:.0f} 秒</translation>
    </message>
    <message>
        <source>{0:.0f} min</source>
        <translation>{0:.0f} 分钟</translation>
    </message>
    <message>
        <source>{0:,.1f} h</source>
        <translation>{0:,.1f} 小时</translation>
    </message>
</context>
<context>
    <name>LanguageActions</name>
    <message>
        <source>&amp;Language</source>
        <translation>语言 / &amp;Language</translation>
    </message>
    <message>
        <source>Follow the &amp;System</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
</context>
<context>
    <name>ListTable</name>
    <message>
        <source>Add Row</source>
        <translation>添加行</translation>
    </message>
    <message>
        <source>Remove {0}</source>
        <translation>删除 {0}</translation>
    </message>
</context>
<context>
    <name>MachineTable</name>
    <message>
        <source>Move {0}</source>
        <translation>移动 {0}</translation>
    </message>
    <message>
        <source>Add Machine</source>
        <translation>添加机器</translation>
    </message>
    <message>
        <source>Remove {0}</source>
        <translation>删除 {0}</translation>
    </message>
</context>
<context>
    <name>MainWindow</name>
    <message>
        <source>Schedule</source>
        <translation>调度方案</translation>
    </message>
    <message>
        <source>Shop</source>
        <translation>车间</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比较</translation>
    </message>
    <message>
        <source>What If</source>
        <translation>假设分析</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>实例</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>求解器</translation>
    </message>
    <message>
        <source>Show or &amp;Hide the Side Panels</source>
        <translation>显示或隐藏侧面板(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>重置布局(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
</context>
<context>
    <name>MomentField</name>
    <message>
        <source>A date and time, such as 5 Jan 14:30</source>
        <translation>日期和时间，如 1月5日 14:30</translation>
    </message>
    <message>
        <source>A time, counted from 0</source>
        <translation>从 0 起计的时间</translation>
    </message>
</context>
<context>
    <name>NowForm</name>
    <message>
        <source>Set Now</source>
        <translation>设置当前时刻</translation>
    </message>
    <message>
        <source>Work that starts before Now keeps its place and its start. The rest can be planned anew.</source>
        <translation>当前时刻之前开工的工作保持位置和开始时间，其余工作可重新安排。</translation>
    </message>
    <message>
        <source>&amp;Now</source>
        <translation>当前时刻(&amp;N)</translation>
    </message>
</context>
<context>
    <name>NumberBox</name>
    <message>
        <source>the number must be from {0} to {1}</source>
        <translation>数字必须在 {0} 到 {1} 之间</translation>
    </message>
    <message>
        <source>use at most three decimals</source>
        <translation>最多只能有三位小数</translation>
    </message>
    <message>
        <source>{0} The value is still {1}.</source>
        <translation>{0}数值仍为 {1}。</translation>
    </message>
</context>
<context>
    <name>Pane</name>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Make this the schedule, on the instance that it was made for. Undo takes that back.</source>
        <translation>将它设为当前调度方案，并使用它所对应的实例。可以撤销。</translation>
    </message>
    <message>
        <source>{0:,} frozen</source>
        <translation>已冻结 {0:,} 个</translation>
    </message>
    <message>
        <source>After {0:,.2f} s</source>
        <translation>{0:,.2f} 秒时</translation>
    </message>
    <message>
        <source>The instance has changed since</source>
        <translation>实例此后已更改</translation>
    </message>
    <message>
        <source>{0} after {1:,.2f} s</source>
        <translation>{0}，{1:,.2f} 秒时</translation>
    </message>
</context>
<context>
    <name>ParameterPanel</name>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>Return every setting to its default</source>
        <translation>将所有设置恢复为默认值</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>求解器</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>收起</translation>
    </message>
    <message>
        <source>What to make small.</source>
        <translation>要最小化的指标。</translation>
    </message>
    <message>
        <source>{0}: {1}</source>
        <translation>{0}：{1}</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>The first limit ends a run.</source>
        <translation>达到任一条件即结束。</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>优化目标</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Other limits, seed, threads and the algorithm’s parameters</source>
        <translation>其他终止条件、随机种子、线程数和算法参数</translation>
    </message>
    <message>
        <source>Algorithm</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>Changes apply to the next run.</source>
        <translation>更改将在下次运行时生效。</translation>
    </message>
    <message>
        <source>With no limit ticked, a run takes {0:,g} s.</source>
        <translation>未勾选停止条件时，运行 {0:,g} 秒。</translation>
    </message>
</context>
<context>
    <name>PlantTab</name>
    <message>
        <source>Add a family, type one in the Jobs table, or paste a matrix.</source>
        <translation>请添加工件族、在工件表中输入，或粘贴矩阵。</translation>
    </message>
    <message>
        <source>Add a time when a machine or a factory stands still.</source>
        <translation>请添加机器或工厂停机的时段。</translation>
    </message>
    <message>
        <source>General</source>
        <translation>常规</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>Changeovers</source>
        <translation>换型</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>停机</translation>
    </message>
</context>
<context>
    <name>Preview</name>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Role of column {0}</source>
        <translation>{0} 列的用途</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>工件</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>机器</translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation>装配</translation>
    </message>
    <message>
        <source>Factories</source>
        <translation>工厂数</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Due date</source>
        <translation>交货期</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>投放时间</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Order quantity</source>
        <translation>订单数量</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>准备时间</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>工件族</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Priority, 1 highest</source>
        <translation>优先级（1 最高）</translation>
    </message>
    <message>
        <source>Allowed factories</source>
        <translation>可用工厂</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>工序号</translation>
    </message>
    <message>
        <source>Work centre</source>
        <translation>工作中心</translation>
    </message>
    <message>
        <source>Run time</source>
        <translation>加工时间</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
</context>
<context>
    <name>ProductCards</name>
    <message>
        <source>{0}: assembly takes {1}.</source>
        <translation>{0}：装配时间为 {1}。</translation>
    </message>
    <message>
        <source>{0}: {1} of work on all machines. Drag it to another product.</source>
        <translation>{0}：在所有机器上共需加工 {1}。可将它拖到其他产品。</translation>
    </message>
    <message>
        <source>&amp;Move to Product…</source>
        <translation>移到产品(&amp;M)…</translation>
    </message>
    <message>
        <source>Add &amp;Job</source>
        <translation>添加工件(&amp;J)</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>创建副本(&amp;U)</translation>
    </message>
    <message>
        <source>No product or job has such a name.</source>
        <translation>没有叫这个名称的产品或工件。</translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation>装配</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交货期</translation>
    </message>
    <message>
        <source>Which product does {0} belong to?</source>
        <translation>{0} 属于哪个产品？</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
</context>
<context>
    <name>ProductTable</name>
    <message>
        <source>Double-click to choose a colour</source>
        <translation>双击以选择颜色</translation>
    </message>
    <message>
        <source>Set Assembly Time of {0}</source>
        <translation>设置 {0} 的装配时间</translation>
    </message>
    <message>
        <source>Colour {0}</source>
        <translation>设置 {0} 的颜色</translation>
    </message>
    <message>
        <source>Add Product</source>
        <translation>添加产品</translation>
    </message>
    <message>
        <source>Remove {0}</source>
        <translation>删除 {0}</translation>
    </message>
    <message>
        <source>Duplicate {0}</source>
        <translation>创建 {0} 的副本</translation>
    </message>
    <message>
        <source>A product comes with jobs: {0}, at the end of the Jobs table.</source>
        <translation>新产品带有工件：{0}，位于“工件”表末尾。</translation>
    </message>
    <message>
        <source>A product’s jobs go with it: {0:,} removed. Undo brings everything back.</source>
        <translation>产品的工件随之删除，共 {0:,} 个。撤销即可全部恢复。</translation>
    </message>
</context>
<context>
    <name>QAbstractFileIconProvider</name>
    <message>
        <source>Folder</source>
        <translation>文件夹</translation>
    </message>
</context>
<context>
    <name>QFileDialog</name>
    <message>
        <source>&amp;Look in:</source>
        <translation>查找范围(&amp;L)：</translation>
    </message>
    <message>
        <source>Files of &amp;type:</source>
        <translation>文件类型(&amp;T)：</translation>
    </message>
</context>
<context>
    <name>Quality</name>
    <message>
        <source>optimal</source>
        <translation>已达最优</translation>
    </message>
    <message>
        <source>the best that keeps {0}</source>
        <translation>保留{0}时的最优方案</translation>
    </message>
    <message>
        <source>no schedule can be below {0}</source>
        <translation>任何方案都不会低于 {0}</translation>
    </message>
    <message>
        <source>at most {0}% above the best that keeps {1}</source>
        <translation>比保留{1}时的最优值至多高 {0}%</translation>
    </message>
    <message>
        <source>at most {0}% above optimal</source>
        <translation>至多比最优值高 {0}%</translation>
    </message>
</context>
<context>
    <name>Questions</name>
    <message>
        <source>&amp;Use the dates; the plan starts at</source>
        <translation>使用日期，计划开始于(&amp;U)</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>日在前</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>月在前</translation>
    </message>
    <message>
        <source>&amp;Dates have the</source>
        <translation>日期格式(&amp;D)</translation>
    </message>
    <message>
        <source>All times are per &amp;piece</source>
        <translation>所有时间均为单件时间(&amp;P)</translation>
    </message>
    <message>
        <source>Each job&apos;s quantity then multiplies its times, but not its set-ups.</source>
        <translation>各工件的加工时间将乘以其数量，准备时间不变。</translation>
    </message>
</context>
<context>
    <name>RandomInstanceDialog</name>
    <message>
        <source>New Random Instance</source>
        <translation>新建随机实例</translation>
    </message>
    <message>
        <source>Machine times are drawn from 1 to 99.</source>
        <translation>加工时间在 1 到 99 之间随机抽取。</translation>
    </message>
    <message>
        <source>&amp;Jobs</source>
        <translation>工件数(&amp;J)</translation>
    </message>
    <message>
        <source>&amp;Products</source>
        <translation>产品数(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Machines</source>
        <translation>机器数(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Factories</source>
        <translation>工厂数(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>随机种子(&amp;S)</translation>
    </message>
    <message>
        <source>Create</source>
        <translation>创建</translation>
    </message>
</context>
<context>
    <name>RecentMenu</name>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>清空列表(&amp;C)</translation>
    </message>
</context>
<context>
    <name>ReplanCommands</name>
    <message>
        <source>Repla&amp;n</source>
        <translation>重排(&amp;N)</translation>
    </message>
    <message>
        <source>Set &amp;Now…</source>
        <translation>设置当前时刻(&amp;N)…</translation>
    </message>
    <message>
        <source>&amp;Clear Now</source>
        <translation>清除当前时刻(&amp;C)</translation>
    </message>
    <message>
        <source>Mark a Machine as &amp;Down…</source>
        <translation>标记机器停机(&amp;D)…</translation>
    </message>
    <message>
        <source>Add a &amp;Rush Order…</source>
        <translation>添加急单(&amp;R)…</translation>
    </message>
    <message>
        <source>Clear &amp;Finished Products Away</source>
        <translation>清理已完工产品(&amp;F)</translation>
    </message>
    <message>
        <source>Clear Fro&amp;zen Products Away</source>
        <translation>清理冻结产品(&amp;Z)</translation>
    </message>
    <message>
        <source>Remove the products that are assembled by Now. Nothing else moves</source>
        <translation>移除当前时刻前已装配完的产品，其余工作不动</translation>
    </message>
    <message>
        <source>Remove the frozen products as finished. Nothing else moves</source>
        <translation>将冻结产品视为已完工并移除，其余工作不动</translation>
    </message>
    <message>
        <source>Replan</source>
        <translation>重排</translation>
    </message>
    <message>
        <source>Set Now, mark a machine as down, or add a rush order</source>
        <translation>设置当前时刻、标记机器停机或添加急单</translation>
    </message>
    <message>
        <source>Clear Now</source>
        <translation>清除当前时刻</translation>
    </message>
    <message>
        <source>Now is cleared, so all work can be planned anew.</source>
        <translation>已清除当前时刻，所有工作都可重新安排。</translation>
    </message>
    <message>
        <source>Set Now</source>
        <translation>设置当前时刻</translation>
    </message>
    <message>
        <source>Now is {0}. Work that starts before then stays as it is.</source>
        <translation>当前时刻为 {0}，此前开工的工作保持不变。</translation>
    </message>
    <message>
        <source>Mark as Down</source>
        <translation>标记为停机</translation>
    </message>
    <message>
        <source>{0} in {1}</source>
        <translation>{1} 的 {0}</translation>
    </message>
    <message>
        <source>{0} is down from {1} until {2}.</source>
        <translation>{0} 从 {1} 至 {2} 停机。</translation>
    </message>
    <message>
        <source>Add Rush Order</source>
        <translation>添加急单</translation>
    </message>
    <message>
        <source>{0} is added.</source>
        <translation>已添加 {0}。</translation>
    </message>
    <message>
        <source>{0} Continue plans the rest anew.</source>
        <translation>{0}“继续优化”会重新安排其余工作。</translation>
    </message>
    <message>
        <source>{0} To keep what has started, set Now before you continue.</source>
        <translation>{0}要保留已开工的工作，请先设置当前时刻再继续优化。</translation>
    </message>
    <message>
        <source>Clear Finished Products</source>
        <translation>清理已完工产品</translation>
    </message>
    <message>
        <source>Clear Frozen Products</source>
        <translation>清理冻结产品</translation>
    </message>
    <message>
        <source>An assembly station cannot be marked as down. A holiday in its calendar closes them all.</source>
        <translation>装配工位不能标记为停机。在其日历中设置节假日可关闭所有工位。</translation>
    </message>
    <message>
        <source>Set &amp;Now Here ({0})</source>
        <translation>将当前时刻设为 {0}(&amp;N)</translation>
    </message>
    <message>
        <source>Mark {0} as &amp;Down…</source>
        <translation>标记 {0} 停机(&amp;D)…</translation>
    </message>
</context>
<context>
    <name>ReportView</name>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
</context>
<context>
    <name>ResultsPanel</name>
    <message>
        <source>Products’ times</source>
        <translation>各产品的时间</translation>
    </message>
    <message>
        <source>Filter by name or label</source>
        <translation>按名称或标签筛选</translation>
    </message>
    <message>
        <source>Late only</source>
        <translation>仅拖期</translation>
    </message>
    <message>
        <source>Utilisation</source>
        <translation>利用率</translation>
    </message>
    <message>
        <source>Press Run to see each product’s times, and how busy each machine is.</source>
        <translation>点击“运行”，查看各产品的时间和各机器的繁忙程度。</translation>
    </message>
    <message>
        <source>{0:,} of {1:,}</source>
        <translation>{0:,} / {1:,}</translation>
    </message>
</context>
<context>
    <name>RunActions</name>
    <message>
        <source>&amp;Run</source>
        <translation>运行(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Continue</source>
        <translation>继续优化(&amp;C)</translation>
    </message>
    <message>
        <source>Search for a better schedule, starting from the one that is shown</source>
        <translation>从当前显示的调度方案出发，搜索更好的方案</translation>
    </message>
    <message>
        <source>&amp;Pause</source>
        <translation>暂停(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>停止(&amp;S)</translation>
    </message>
    <message>
        <source>End the run and keep the best schedule so far</source>
        <translation>结束运行，并保留目前最好的调度方案</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>继续优化</translation>
    </message>
    <message>
        <source>{0} cannot run.</source>
        <translation>{0} 无法运行。</translation>
    </message>
    <message>
        <source>The solver failed. The best schedule so far is kept.</source>
        <translation>求解器出错。已保留目前最好的调度方案。</translation>
    </message>
    <message>
        <source>The solver could not be prepared: {0}</source>
        <translation>无法准备求解器：{0}</translation>
    </message>
    <message>
        <source>Search for a better schedule behind the frozen products</source>
        <translation>在冻结产品之后搜索更好的调度方案</translation>
    </message>
    <message>
        <source>Search for a better schedule for the work that has not started</source>
        <translation>为尚未开工的部分搜索更好的调度方案</translation>
    </message>
    <message>
        <source>Search for a better schedule, starting afresh</source>
        <translation>从头开始搜索更好的调度方案</translation>
    </message>
    <message>
        <source>Res&amp;ume</source>
        <translation>恢复运行(&amp;U)</translation>
    </message>
</context>
<context>
    <name>RunStatus</name>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Compiling the solver. The search starts when that is done…</source>
        <translation>正在编译求解器，完成后即开始搜索…</translation>
    </message>
    <message>
        <source>Paused at {0:,.1f} s</source>
        <translation>已在 {0:,.1f} 秒时暂停</translation>
    </message>
    <message>
        <source>Searching… {0:,.1f} s</source>
        <translation>正在搜索… {0:,.1f} 秒</translation>
    </message>
    <message>
        <source>Your edit stopped the run. Continue goes on from its best schedule</source>
        <translation>您的编辑已停止运行。“继续优化”将从其最好的方案接着搜索</translation>
    </message>
    <message>
        <source>The schedule has followed your edit. Continue improves it</source>
        <translation>调度方案已随编辑更新。“继续优化”可改进它</translation>
    </message>
    <message>
        <source>Preparing the solver. Only the first time takes long…</source>
        <translation>正在准备求解器，仅首次耗时较长…</translation>
    </message>
    <message>
        <source>Finished at the time limit, after {0:,.1f} s</source>
        <translation>已达到时间上限，用时 {0:,.1f} 秒</translation>
    </message>
    <message>
        <source>Finished at the iteration limit, after {0:,.1f} s</source>
        <translation>已达到迭代次数上限，用时 {0:,.1f} 秒</translation>
    </message>
    <message>
        <source>Finished after {0:,.1f} s, as the schedule stopped improving</source>
        <translation>调度方案不再改进，已结束，用时 {0:,.1f} 秒</translation>
    </message>
    <message>
        <source>Stopped after {0:,.1f} s, keeping the best schedule</source>
        <translation>已在 {0:,.1f} 秒后停止，并保留最好的调度方案</translation>
    </message>
    <message>
        <source>Finished after {0:,.1f} s with an optimal schedule</source>
        <translation>已找到最优调度方案，用时 {0:,.1f} 秒</translation>
    </message>
    <message>
        <source>Finished after {0:,.1f} s with the best schedule that keeps {1}</source>
        <translation>已找到保留{1}的最优调度方案，用时 {0:,.1f} 秒</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>就绪</translation>
    </message>
</context>
<context>
    <name>RunTable</name>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Took</source>
        <translation>用时</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Run {0}</source>
        <translation>运行 {0}</translation>
    </message>
    <message>
        <source>Plan {0}</source>
        <translation>方案 {0}</translation>
    </message>
    <message>
        <source>{0:,.1f} s</source>
        <translation>{0:,.1f} 秒</translation>
    </message>
    <message>
        <source>at most {0}% above optimal</source>
        <translation>至多比最优值高 {0}%</translation>
    </message>
    <message>
        <source>optimal</source>
        <translation>最优</translation>
    </message>
    <message>
        <source>{0:,} iterations</source>
        <translation>迭代 {0:,} 次</translation>
    </message>
    <message>
        <source>still running</source>
        <translation>仍在运行</translation>
    </message>
    <message>
        <source>ending: {0}</source>
        <translation>结束原因：{0}</translation>
    </message>
    <message>
        <source>not from a run</source>
        <translation>并非来自运行</translation>
    </message>
    <message>
        <source>seed {0}</source>
        <translation>随机种子 {0}</translation>
    </message>
    <message>
        <source>threads {0}</source>
        <translation>线程数 {0}</translation>
    </message>
    <message>
        <source>factories {0}</source>
        <translation>工厂数 {0}</translation>
    </message>
    <message>
        <source>jobs {0}</source>
        <translation>工件数 {0}</translation>
    </message>
    <message>
        <source>frozen {0}</source>
        <translation>已冻结 {0}</translation>
    </message>
</context>
<context>
    <name>RushOrderForm</name>
    <message>
        <source>Rush Order</source>
        <translation>急单</translation>
    </message>
    <message>
        <source>The order gets a copy of a product’s jobs, in its own quantity, and without their release times and labels. It goes last, until Continue finds its place.</source>
        <translation>该订单按自己的数量复制某个产品的工件，不含释放时间和标签。它先排在最后，由“继续优化”找到合适的位置。</translation>
    </message>
    <message>
        <source>Add Order</source>
        <translation>添加订单</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>可选</translation>
    </message>
    <message>
        <source>&amp;Copy of</source>
        <translation>复制自(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>名称(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Order label</source>
        <translation>订单标签(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Quantity</source>
        <translation>数量(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Due</source>
        <translation>交货期(&amp;D)</translation>
    </message>
</context>
<context>
    <name>SaveActions</name>
    <message>
        <source>Save the instance, its schedule and the frozen work in one file</source>
        <translation>将实例、调度方案和冻结的任务保存到一个文件</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Save the instance without its schedule, as JSON, a table or benchmark text</source>
        <translation>仅保存实例，不含调度方案，格式可为 JSON、表格或基准文本</translation>
    </message>
    <message>
        <source>Save the &amp;Instance Alone…</source>
        <translation>仅保存实例(&amp;I)…</translation>
    </message>
    <message>
        <source>Save a workbook to fill in with a spreadsheet, and then open here</source>
        <translation>保存一个工作簿，用电子表格软件填写后再在这里打开</translation>
    </message>
    <message>
        <source>New &amp;Template Workbook…</source>
        <translation>新建模板工作簿(&amp;T)…</translation>
    </message>
    <message>
        <source>Everything is saved</source>
        <translation>所有内容均已保存</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>替换(&amp;R)</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save Instance</source>
        <translation>保存实例</translation>
    </message>
    <message>
        <source>Saved the instance as {0}. Save keeps what that file does not hold.</source>
        <translation>已将实例保存为 {0}。该文件未包含的内容请用“保存”保留。</translation>
    </message>
    <message>
        <source>template.xlsx</source>
        <translation>模板.xlsx</translation>
    </message>
    <message>
        <source>Save Template</source>
        <translation>保存模板</translation>
    </message>
    <message>
        <source>Saved {0}. Write your jobs over its examples, then open it here.</source>
        <translation>已保存 {0}。请用您的工件替换其中的示例，然后在这里打开。</translation>
    </message>
    <message>
        <source>What you do not save will be lost.</source>
        <translation>未保存的内容将会丢失。</translation>
    </message>
    <message>
        <source>The run will be stopped. What you do not save will be lost.</source>
        <translation>运行将会停止，未保存的内容将会丢失。</translation>
    </message>
    <message>
        <source>Save the changes to “{0}”?</source>
        <translation>要保存对“{0}”的更改吗？</translation>
    </message>
    <message>
        <source>&amp;Don’t Save</source>
        <translation>不保存(&amp;D)</translation>
    </message>
    <message>
        <source>Another window or program has written it. Replacing it loses those changes.</source>
        <translation>另一个窗口或程序写入了该文件。替换它会丢失那些更改。</translation>
    </message>
    <message>
        <source>“{0}” has changed since you opened or saved it.</source>
        <translation>“{0}”在您打开或保存之后已被更改。</translation>
    </message>
    <message>
        <source>The window shows none, so replacing the file loses it.</source>
        <translation>窗口中没有调度方案，替换该文件会丢失它。</translation>
    </message>
    <message>
        <source>“{0}” holds a schedule.</source>
        <translation>“{0}”中含有调度方案。</translation>
    </message>
    <message>
        <source>Its value is {0}, and that of the schedule in the window is {1}.</source>
        <translation>它的目标值为 {0}，而窗口中调度方案的目标值为 {1}。</translation>
    </message>
    <message>
        <source>“{0}” holds a better schedule.</source>
        <translation>“{0}”中含有更好的调度方案。</translation>
    </message>
    <message>
        <source>“{0}” cannot hold everything.</source>
        <translation>“{0}”无法保存全部内容。</translation>
    </message>
    <message>
        <source>Its format leaves out: {0}. A .json file keeps everything.</source>
        <translation>该格式不保存：{0}。.json 文件可保存全部内容。</translation>
    </message>
    <message>
        <source>Choose Another &amp;Format…</source>
        <translation>另选格式(&amp;F)…</translation>
    </message>
    <message>
        <source>Save &amp;Anyway</source>
        <translation>仍然保存(&amp;A)</translation>
    </message>
    <message>
        <source>Saving “{0}”…</source>
        <translation>正在保存“{0}”…</translation>
    </message>
    <message>
        <source>“{0}” could not be saved.</source>
        <translation>无法保存“{0}”。</translation>
    </message>
    <message>
        <source>Saved {0}</source>
        <translation>已保存 {0}</translation>
    </message>
</context>
<context>
    <name>SchedulePage</name>
    <message>
        <source>Draft</source>
        <translation>草案</translation>
    </message>
    <message>
        <source>Esc shows all products</source>
        <translation>按 Esc 显示所有产品</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>&amp;Fit the Schedule</source>
        <translation>显示整个调度方案(&amp;F)</translation>
    </message>
    <message>
        <source>No draft can be made. {0}</source>
        <translation>无法生成草案。{0}</translation>
    </message>
    <message>
        <source>Press Run to improve it</source>
        <translation>按“运行”加以改进</translation>
    </message>
    <message>
        <source>{0}  ·  Press Run to improve it</source>
        <translation>{0}  ·  点击“运行”加以改进</translation>
    </message>
    <message>
        <source>{0}  ·  {1:,} frozen</source>
        <translation>{0}  ·  已冻结 {1:,} 个</translation>
    </message>
    <message>
        <source>Now {0}  ·  {1}</source>
        <translation>当前 {0}  ·  {1}</translation>
    </message>
    <message>
        <source>{0} Release to drop it, or press Esc to cancel.</source>
        <translation>{0}松开鼠标即可放下，按 Esc 取消。</translation>
    </message>
    <message>
        <source>Why Is This Late?</source>
        <translation>为什么拖期？</translation>
    </message>
    <message>
        <source>What Sets This Finish?</source>
        <translation>什么决定了完工时间？</translation>
    </message>
    <message>
        <source>Click a bar to see what sets its product’s finish. Drag a bar to move it; when zoomed in, click it first.</source>
        <translation>点击条块，查看是什么决定了其产品的完工时间。拖动条块可移动它；放大后需先点击。</translation>
    </message>
    <message>
        <source>{0} Shift+drag marks downtime.</source>
        <translation>{0}按住 Shift 拖动可标记停机。</translation>
    </message>
    <message>
        <source>Click a bar to see what sets its product’s finish.</source>
        <translation>点击条块，查看是什么决定了其产品的完工时间。</translation>
    </message>
    <message>
        <source>Move {0}</source>
        <translation>移动 {0}</translation>
    </message>
    <message>
        <source>Your edit touches frozen work. Undo takes it back.</source>
        <translation>您的编辑涉及已冻结的任务。可用“撤销”恢复。</translation>
    </message>
    <message>
        <source>Your edit touches work that has started. Undo takes it back.</source>
        <translation>此次编辑涉及已开工的工作。可用“撤销”恢复。</translation>
    </message>
    <message>
        <source>{0} is frozen, so it and its jobs cannot be moved.</source>
        <translation>{0} 已冻结，它和它的工件都不能移动。</translation>
    </message>
    <message>
        <source>{0} comes before frozen work, so it cannot be moved.</source>
        <translation>{0} 排在已冻结的工作之前，无法移动。</translation>
    </message>
    <message>
        <source>{0} has started, so it cannot be moved.</source>
        <translation>{0} 已开工，无法移动。</translation>
    </message>
    <message>
        <source>{0} can go no further that way.</source>
        <translation>{0} 无法再向该方向移动。</translation>
    </message>
</context>
<context>
    <name>Sentences</name>
    <message>
        <source>{product} finishes at {finish}.</source>
        <translation>{product} 于 {finish} 完工。</translation>
    </message>
    <message>
        <source>Every order is on time</source>
        <translation>所有订单均能按期完成</translation>
    </message>
    <message>
        <source>{0:,} of {1:,} orders late, the worst by {2}</source>
        <translation>{1:,} 个订单中 {0:,} 个拖期，最长 {2}</translation>
    </message>
    <message>
        <source>The order is late by {2}</source>
        <translation>该订单拖期 {2}</translation>
    </message>
    <message>
        <source>{0:,} of {1:,} orders late, by {2}</source>
        <translation>{1:,} 个订单中 {0:,} 个拖期 {2}</translation>
    </message>
    <message>
        <source>The station stood idle for {idle}, until {job} left {machine} in {factory} at {arrival}.</source>
        <translation>装配工位空闲了 {idle}，直到 {job} 于 {arrival} 离开 {factory} 的 {machine}。</translation>
    </message>
    <message>
        <source>{product} finishes at {finish}, after a wait of {wait} for the station.</source>
        <translation>{product} 等待装配工位 {wait} 后，于 {finish} 完工。</translation>
    </message>
    <message>
        <source>The station has been busy since {job} of {first} left {machine} in {factory} at {arrival}.</source>
        <translation>自 {first} 的 {job} 于 {arrival} 离开 {factory} 的 {machine} 起，装配工位一直忙碌。</translation>
    </message>
    <message>
        <source>Assembly of {first} began just as {job} left {machine} in {factory} at {arrival}.</source>
        <translation>{job} 于 {arrival} 离开 {factory} 的 {machine}，{first} 随即开始装配。</translation>
    </message>
    <message>
        <source>{job} left {machine} in {factory} at {arrival}, the last of its work.</source>
        <translation>{job} 于 {arrival} 离开 {factory} 的 {machine}，这是该产品的最后一道工序。</translation>
    </message>
    <message>
        <source>{moved} stays where it is.</source>
        <translation>{moved} 保持原位。</translation>
    </message>
    <message>
        <source>{moved} is assembled after {ahead}.</source>
        <translation>{moved} 在 {ahead} 之后装配。</translation>
    </message>
    <message>
        <source>{moved} is assembled first.</source>
        <translation>{moved} 最先装配。</translation>
    </message>
    <message>
        <source>{moved} goes after {ahead} in {factory}.</source>
        <translation>{moved} 在 {factory} 排在 {ahead} 之后。</translation>
    </message>
    <message>
        <source>{moved} goes first in {factory}.</source>
        <translation>{moved} 在 {factory} 排在最前。</translation>
    </message>
    <message>
        <source>no change</source>
        <translation>无变化</translation>
    </message>
    <message>
        <source>{0:,} late</source>
        <translation>{0:,} 个拖期</translation>
    </message>
    <message>
        <source>{0:,} late (was {1:,})</source>
        <translation>{0:,} 个拖期（原为 {1:,} 个）</translation>
    </message>
    <message>
        <source>Becomes late: {0}.</source>
        <translation>将会拖期：{0}。</translation>
    </message>
    <message>
        <source>No longer late: {0}.</source>
        <translation>不再拖期：{0}。</translation>
    </message>
</context>
<context>
    <name>SettingTable</name>
    <message>
        <source>Set {0}</source>
        <translation>设置{0}</translation>
    </message>
</context>
<context>
    <name>SheetCommands</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Fill &amp;Down</source>
        <translation>向下填充(&amp;D)</translation>
    </message>
    <message>
        <source>C&amp;lear Cells</source>
        <translation>清除单元格(&amp;L)</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>创建副本(&amp;U)</translation>
    </message>
    <message>
        <source>Move Machine &amp;Earlier</source>
        <translation>前移机器(&amp;E)</translation>
    </message>
    <message>
        <source>Move Machine Late&amp;r</source>
        <translation>后移机器(&amp;R)</translation>
    </message>
    <message>
        <source>Sort &amp;Ascending</source>
        <translation>升序排列(&amp;A)</translation>
    </message>
    <message>
        <source>Sort De&amp;scending</source>
        <translation>降序排列(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Original Order</source>
        <translation>原始顺序(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Filter…</source>
        <translation>筛选(&amp;F)…</translation>
    </message>
    <message>
        <source>Original Order</source>
        <translation>原始顺序</translation>
    </message>
    <message>
        <source>Sort by {0}</source>
        <translation>按“{0}”排序</translation>
    </message>
</context>
<context>
    <name>Shell</name>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>求解(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
</context>
<context>
    <name>ShopPage</name>
    <message>
        <source>Find products or jobs</source>
        <translation>查找产品或工件</translation>
    </message>
    <message>
        <source>Show only the cards with these names. Put commas between several.</source>
        <translation>只显示含这些名称的卡片。多个名称用逗号分隔。</translation>
    </message>
    <message>
        <source>Find products</source>
        <translation>查找产品</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>工厂</translation>
    </message>
    <message>
        <source>Add a factory</source>
        <translation>添加一个工厂</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>机器</translation>
    </message>
    <message>
        <source>Add a machine to every line</source>
        <translation>为每条生产线添加一台机器</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>Add a product</source>
        <translation>添加一个产品</translation>
    </message>
    <message>
        <source>Drag a machine to change the route</source>
        <translation>拖动机器可更改工艺路线</translation>
    </message>
    <message>
        <source>Factories</source>
        <translation>工厂</translation>
    </message>
    <message>
        <source>Beside each job is its total work. Drag it to another product</source>
        <translation>工件旁为其总工时，可将其拖到另一产品</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>产品</translation>
    </message>
</context>
<context>
    <name>Shortcuts</name>
    <message>
        <source>In tables and lists</source>
        <translation>表格和列表中</translation>
    </message>
</context>
<context>
    <name>SizeLabel</name>
    <message>
        <source>Jobs {0:,}  ·  Products {1:,}  ·  Machines {2}</source>
        <translation>工件 {0:,}  ·  产品 {1:,}  ·  机器 {2}</translation>
    </message>
</context>
<context>
    <name>StartDialog</name>
    <message>
        <source>Start of the Plan</source>
        <translation>计划的开始时间</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>请选择…</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>days of 24 hours</source>
        <translation>天（24 小时）</translation>
    </message>
    <message>
        <source>Set Start</source>
        <translation>设置开始时间</translation>
    </message>
    <message>
        <source>Use Numbers</source>
        <translation>使用数字</translation>
    </message>
    <message>
        <source>Go without dates, and count time from 0</source>
        <translation>不使用日期，时间从 0 算起</translation>
    </message>
    <message>
        <source>Dates and shifts need to know when the plan starts.</source>
        <translation>使用日期和班次，需要先确定计划何时开始。</translation>
    </message>
    <message>
        <source>&amp;Start</source>
        <translation>开始(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Times are in</source>
        <translation>时间单位(&amp;T)</translation>
    </message>
    <message>
        <source>The numbers stay as they are.</source>
        <translation>数值保持不变。</translation>
    </message>
    <message>
        <source>What does a time of 1 in the tables stand for?</source>
        <translation>表中的时间 1 代表多久？</translation>
    </message>
    <message>
        <source>All times will be converted to minutes: 1 becomes {0:,}.</source>
        <translation>所有时间将换算为分钟：1 变为 {0:,}。</translation>
    </message>
</context>
<context>
    <name>StartField</name>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
</context>
<context>
    <name>StudyPage</name>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>The solver failed. The results so far are kept.</source>
        <translation>求解器出错。已保留目前的结果。</translation>
    </message>
</context>
<context>
    <name>StudyTable</name>
    <message>
        <source>The number of factories.</source>
        <translation>工厂的个数。</translation>
    </message>
    <message>
        <source>The best value that was found.</source>
        <translation>找到的最好值。</translation>
    </message>
    <message>
        <source>How much lower the value is than with one factory fewer.</source>
        <translation>与少一个工厂相比，目标值降低了多少。</translation>
    </message>
    <message>
        <source>How far the value can be above the optimum for this many factories.</source>
        <translation>在该工厂数下，目标值至多比最优值高多少。</translation>
    </message>
    <message>
        <source>Factories</source>
        <translation>工厂数</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>改进</translation>
    </message>
    <message>
        <source>Above optimal</source>
        <translation>高于最优值</translation>
    </message>
    <message>
        <source>{0} (now)</source>
        <translation>{0}（当前）</translation>
    </message>
    <message>
        <source>at most {0}%</source>
        <translation>至多 {0}%</translation>
    </message>
    <message>
        <source>optimal</source>
        <translation>最优</translation>
    </message>
</context>
<context>
    <name>TablePaste</name>
    <message>
        <source>the block has assembly times, but no column of products</source>
        <translation>粘贴内容有装配时间，但没有产品列</translation>
    </message>
    <message>
        <source>Pasting…</source>
        <translation>正在粘贴…</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>剪贴板</translation>
    </message>
    <message>
        <source>Jobs in the block: {0:,}, of which {1:,} have the name of a job that is here. Add updates those and appends the others. Replace puts the block in the place of all the jobs and machines here. Undo takes either back.</source>
        <translation>粘贴内容中有 {0:,} 个工件，其中 {1:,} 个与现有工件同名。“添加”会更新同名工件并追加其余工件。“替换”会用粘贴内容取代现有的全部工件和机器。两者均可撤销。</translation>
    </message>
    <message>
        <source>Add the pasted table to this instance?</source>
        <translation>要将粘贴的表格添加到此实例吗？</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Replace</source>
        <translation>替换(&amp;R)</translation>
    </message>
    <message>
        <source>Pasted as a table. Jobs added: {0:,}; updated: {1:,}.</source>
        <translation>已作为表格粘贴。添加工件：{0:,}；更新：{1:,}。</translation>
    </message>
    <message>
        <source>Pasted as a table. Jobs: {0:,}.</source>
        <translation>已作为表格粘贴。工件：{0:,}。</translation>
    </message>
    <message>
        <source>The machines have other names, so they were matched in route order.</source>
        <translation>机器名称不同，因此按工艺路线顺序对应。</translation>
    </message>
    <message>
        <source>New at the end of the route, with 0 for any other jobs: {0}.</source>
        <translation>工艺路线末尾新增机器，其他工件在其上的时间为 0：{0}。</translation>
    </message>
    <message>
        <source>Not in the block, so 0 for the added jobs: {0}.</source>
        <translation>粘贴内容中没有以下机器，新增工件在其上的时间为 0：{0}。</translation>
    </message>
    <message>
        <source>The block names no products, so a new job joins the product above it.</source>
        <translation>粘贴内容未指明产品，因此新工件归入其上方的产品。</translation>
    </message>
    <message>
        <source>New among the products, with no assembly time yet: {0}.</source>
        <translation>新增产品，尚无装配时间：{0}。</translation>
    </message>
    <message>
        <source>Removed, with no job left: {0}.</source>
        <translation>已没有工件，因此被删除：{0}。</translation>
    </message>
    <message>
        <source>Assembly time changed: {0}.</source>
        <translation>装配时间已更改：{0}。</translation>
    </message>
    <message>
        <source>The number of factories is now {0}.</source>
        <translation>工厂数现为 {0}。</translation>
    </message>
</context>
<context>
    <name>ThemeActions</name>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>Follow the &amp;System</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
</context>
<context>
    <name>TrialTable</name>
    <message>
        <source>Orders late</source>
        <translation>拖期订单</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>改动</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>改进</translation>
    </message>
    <message>
        <source>within the search’s noise</source>
        <translation>在搜索的随机波动之内</translation>
    </message>
    <message>
        <source>no gain</source>
        <translation>无收益</translation>
    </message>
</context>
<context>
    <name>UpdateActions</name>
    <message>
        <source>Take a newer sheet of orders into this plan. The schedule and the calendars stay</source>
        <translation>将更新的订单表并入此方案，调度方案和日历保持不变</translation>
    </message>
    <message>
        <source>&amp;Update from Table…</source>
        <translation>从表格更新(&amp;U)…</translation>
    </message>
    <message>
        <source>Tables ({0})</source>
        <translation>表格 ({0})</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Update from Table</source>
        <translation>从表格更新</translation>
    </message>
    <message>
        <source>“{0}” could not be taken in. Nothing was changed.</source>
        <translation>无法并入“{0}”，未作任何更改。</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>正在比较…</translation>
    </message>
    <message>
        <source>“{0}” holds nothing new.</source>
        <translation>“{0}”中没有新内容。</translation>
    </message>
    <message>
        <source>Updated from {0}</source>
        <translation>已从 {0} 更新</translation>
    </message>
    <message>
        <source>Opening “{0}”…</source>
        <translation>正在打开“{0}”…</translation>
    </message>
    <message>
        <source>It holds a whole instance, and not a table of jobs or orders. Use Open.</source>
        <translation>它包含完整的实例，而不是工件表或订单表。请使用“打开”。</translation>
    </message>
    <message>
        <source>Co&amp;mpare…</source>
        <translation>比较(&amp;M)…</translation>
    </message>
</context>
<context>
    <name>UpdateDialog</name>
    <message>
        <source>Update from “{0}”</source>
        <translation>从“{0}”更新</translation>
    </message>
    <message>
        <source>New: {0:,}    Changed: {1:,}    Gone: {2:,}    Unchanged: {3:,}</source>
        <translation>新增：{0:,}    变更：{1:,}    已不在表中：{2:,}    未变：{3:,}</translation>
    </message>
    <message>
        <source>What differs</source>
        <translation>差异</translation>
    </message>
    <message>
        <source>&amp;Remove the products that are gone from the table</source>
        <translation>移除已不在表中的产品(&amp;R)</translation>
    </message>
    <message>
        <source>Now is not set, so any work may move. To keep what has started, set Now first.</source>
        <translation>尚未设置当前时刻，任何工作都可能移动。要保留已开工的工作，请先设置当前时刻。</translation>
    </message>
    <message>
        <source>&amp;Update</source>
        <translation>更新(&amp;U)</translation>
    </message>
</context>
<context>
    <name>UtilisationTable</name>
    <message>
        <source>Utilisation</source>
        <translation>利用率</translation>
    </message>
    <message>
        <source>There is no bottleneck, as every time is 0.</source>
        <translation>所有时间均为 0，因此没有瓶颈。</translation>
    </message>
    <message>
        <source>Bottleneck: {0}, busy {1:.0%} of the time.</source>
        <translation>瓶颈：{0}，{1:.0%} 的时间处于繁忙状态。</translation>
    </message>
    <message>
        <source>Bottleneck: {0}, busy {1:.0%} of the working time.</source>
        <translation>瓶颈：{0}，{1:.0%} 的工作时间处于忙碌状态。</translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation>装配</translation>
    </message>
    <message>
        <source>Busy for {0} of {1}: {2}</source>
        <translation>{1} 中繁忙 {0}：{2}</translation>
    </message>
    <message>
        <source>the assembly stations</source>
        <translation>各装配工位</translation>
    </message>
    <message>
        <source>the assembly station</source>
        <translation>装配机</translation>
    </message>
    <message>
        <source>{0} in {1}</source>
        <translation>{1} 的 {0}</translation>
    </message>
</context>
<context>
    <name>WaitDialog</name>
    <message>
        <source>Please Wait</source>
        <translation>请稍候</translation>
    </message>
</context>
<context>
    <name>WeekGrid</name>
    <message>
        <source>Shifts of the week</source>
        <translation>一周的班次</translation>
    </message>
    <message>
        <source>Drag across days and hours to add a shift. Drag on a shift to take hours away.</source>
        <translation>跨日期和小时拖动可添加班次；从班次上开始拖动可去掉这些时段。</translation>
    </message>
    <message>
        <source>Work {0}</source>
        <translation>工作 {0}</translation>
    </message>
    <message>
        <source>Close {0}</source>
        <translation>休息 {0}</translation>
    </message>
</context>
<context>
    <name>WhatHelpsPage</name>
    <message>
        <source>How long IIG+ searches for each change. The objective is the Solver panel’s.</source>
        <translation>IIG+ 对每项改动的搜索时间。优化目标取自“求解器”面板。</translation>
    </message>
    <message>
        <source>Changes, the most helpful first</source>
        <translation>各项改动，按收益从大到小排列</translation>
    </message>
    <message>
        <source>Number of Factories</source>
        <translation>工厂数</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Make this change and take its plan. Undo takes that back.</source>
        <translation>作此改动并采用其方案。可以撤销。</translation>
    </message>
    <message>
        <source>What would help most? Search each change for</source>
        <translation>什么最有帮助？每项改动搜索</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Solve</source>
        <translation>求解</translation>
    </message>
    <message>
        <source>The first result is on its way.</source>
        <translation>第一个结果即将得出。</translation>
    </message>
    <message>
        <source>Press Solve to try another station, another factory, more hours, shorter changeovers and faster machines, each from the current plan.</source>
        <translation>点击“求解”，从当前方案出发，分别尝试增加工位、增加工厂、延长工时、缩短换型和加快机器。</translation>
    </message>
    <message>
        <source>Out of date: the instance or the work to keep has changed. Solve again.</source>
        <translation>已过时：实例或需保留的工作已改变。请重新求解。</translation>
    </message>
    <message>
        <source>Solving {0} of {1}…</source>
        <translation>正在求解第 {0} 个，共 {1} 个…</translation>
    </message>
    <message>
        <source>Noise: {0} searches of the unchanged shop ended {1} apart.</source>
        <translation>随机波动：对未改动车间的 {0} 次搜索结果相差 {1}。</translation>
    </message>
    <message>
        <source>Applied: {0}. {1}</source>
        <translation>已应用：{0}。{1}</translation>
    </message>
</context>
<context>
    <name>WhyDialog</name>
    <message>
        <source>Explanation</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Why Is This Late?</source>
        <translation>为什么拖期？</translation>
    </message>
    <message>
        <source>What Sets This Finish?</source>
        <translation>什么决定了完工时间？</translation>
    </message>
    <message>
        <source>Select a product.</source>
        <translation>请选择一个产品。</translation>
    </message>
    <message>
        <source>The chain that sets its finish</source>
        <translation>决定其完工时间的关键路径</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>用时</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>至</translation>
    </message>
</context>
<context>
    <name>_Differences</name>
    <message>
        <source>Product</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>详情</translation>
    </message>
</context>
<context>
    <name>app</name>
    <message>
        <source>The program met a fault of its own.</source>
        <translation>程序自身出现了故障。</translation>
    </message>
    <message>
        <source>Your work is still open. Save it before you go on.</source>
        <translation>您的工作仍处于打开状态。请先保存再继续。</translation>
    </message>
</context>
<context>
    <name>core</name>
    <message>
        <source>time limit</source>
        <translation>达到时间上限</translation>
    </message>
    <message>
        <source>iteration limit</source>
        <translation>达到迭代次数上限</translation>
    </message>
    <message>
        <source>no improvement</source>
        <translation>不再改进</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>手动停止</translation>
    </message>
    <message>
        <source>optimal</source>
        <translation>已达最优</translation>
    </message>
    <message>
        <source>best with the frozen work</source>
        <translation>冻结条件下已达最优</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>运行次数</translation>
    </message>
    <message>
        <source>its schedule does not belong to its instance</source>
        <translation>其调度方案与其实例不符</translation>
    </message>
    <message>
        <source>the name must end in one of {0}</source>
        <translation>文件名必须以 {0} 之一结尾</translation>
    </message>
    <message>
        <source>{0:,} iteration</source>
        <translation>{0:,} 次迭代</translation>
    </message>
    <message>
        <source>{0:,} iterations</source>
        <translation>{0:,} 次迭代</translation>
    </message>
    <message>
        <source>the product of {0}</source>
        <translation>{0} 所属的产品</translation>
    </message>
    <message>
        <source>another {0} is already named &quot;{1}&quot;</source>
        <translation>已有另一个{0}名为“{1}”</translation>
    </message>
    <message>
        <source>an instance needs at least one {0}</source>
        <translation>实例至少需要一个{0}</translation>
    </message>
    <message>
        <source>exact solving</source>
        <translation>精确求解</translation>
    </message>
    <message>
        <source>the times are too large for the MILP: they may add up to {0:,}; use a larger time unit or fewer decimals, or the algorithm &quot;exact&quot;</source>
        <translation>时间对 MILP 而言过大：总和最多为 {0:,}；请使用更大的时间单位或更少的小数位，或改用算法“exact”</translation>
    </message>
    <message>
        <source>the instance is too large for exact solving: jobs² × (machines + factories) is {0:,}, and the limit is {1:,}; choose another algorithm</source>
        <translation>实例过大，无法精确求解：工件数² ×（机器数 + 工厂数）为 {0:,}，上限为 {1:,}；请选择其他算法</translation>
    </message>
    <message>
        <source>the times are too large for exact solving: at this size they may add up to {0:,}; use a larger time unit or fewer decimals</source>
        <translation>时间过大，无法精确求解：在此规模下总和最多为 {0:,}；请使用更大的时间单位或更少的小数位</translation>
    </message>
    <message>
        <source>the MILP</source>
        <translation>MILP</translation>
    </message>
    <message>
        <source>the constraint model</source>
        <translation>约束模型</translation>
    </message>
    <message>
        <source>{0} needs {1}, the optional extra &quot;{2}&quot;</source>
        <translation>{0}需要 {1}，即可选组件“{2}”</translation>
    </message>
    <message>
        <source>{0}, which is not installed; to get it, run: {1}</source>
        <translation>{0}，但尚未安装；请运行：{1}</translation>
    </message>
    <message>
        <source>{0}, which cannot be added to this standalone program; to get it, install Python and, in the source folder of DAPFSP Studio, run: pipx install &quot;.[{1}]&quot;</source>
        <translation>{0}，但无法将其添加到此独立程序中；请安装 Python，并在 DAPFSP Studio 的源代码文件夹中运行：pipx install &quot;.[{1}]&quot;</translation>
    </message>
    <message>
        <source>a {0}&apos;s row</source>
        <translation>{0}的一行</translation>
    </message>
    <message>
        <source>the {0:,} jobs that the first line promises</source>
        <translation>第一行声明的 {0:,} 个工件</translation>
    </message>
    <message>
        <source>the number of products</source>
        <translation>产品数</translation>
    </message>
    <message>
        <source>the {0:,} assembly times</source>
        <translation>{0:,} 个装配时间</translation>
    </message>
    <message>
        <source>the products of the {0:,} jobs</source>
        <translation>{0:,} 个工件所属的产品</translation>
    </message>
    <message>
        <source>the {0} number in row {1} of {2}</source>
        <translation>第 {1} 行（共 {2} 行）的{0}编号</translation>
    </message>
    <message>
        <source>the number of products must be from 1 to {0:,}, not {1:,}</source>
        <translation>产品数必须在 1 到 {0:,} 之间，而不是 {1:,}</translation>
    </message>
    <message>
        <source>there is no {0} {1}; they are numbered from 1 to {2}</source>
        <translation>没有{0} {1}；编号范围是 1 到 {2}</translation>
    </message>
    <message>
        <source>{0} {1} is listed twice</source>
        <translation>{0} {1} 列出了两次</translation>
    </message>
    <message>
        <source>the product of job {0}</source>
        <translation>工件 {0} 所属的产品</translation>
    </message>
    <message>
        <source>assembly of product {0}</source>
        <translation>产品 {0} 的装配</translation>
    </message>
    <message>
        <source>Read as a Naderi-Ruiz flow shop: each job is its own product with no assembly time. If you expected assembly times, the file may have been cut off.</source>
        <translation>已按 Naderi-Ruiz 流水车间读取：每个工件自成一个产品，没有装配时间。如果本应有装配时间，文件可能已被截断。</translation>
    </message>
    <message>
        <source>job {0} on machine {1}</source>
        <translation>机器 {1} 上的工件 {0}</translation>
    </message>
    <message>
        <source>job {0} of {1} (a machine number and a time for each machine)</source>
        <translation>第 {0} 个工件（共 {1} 个；每台机器一个编号和一个时间）</translation>
    </message>
    <message>
        <source>a machine number of job {0} of {1}</source>
        <translation>第 {0} 个工件（共 {1} 个）的机器编号</translation>
    </message>
    <message>
        <source>the number of jobs</source>
        <translation>工件数</translation>
    </message>
    <message>
        <source>the number of machines</source>
        <translation>机器数</translation>
    </message>
    <message>
        <source>the number of factories</source>
        <translation>工厂数</translation>
    </message>
    <message>
        <source>Read as a Taillard flow shop: there is one factory, and each job is its own product with no assembly time.</source>
        <translation>已按 Taillard 流水车间读取：只有一个工厂，每个工件自成一个产品，没有装配时间。</translation>
    </message>
    <message>
        <source>the initial seed</source>
        <translation>初始种子</translation>
    </message>
    <message>
        <source>the upper bound</source>
        <translation>上界</translation>
    </message>
    <message>
        <source>the lower bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>the start of the file</source>
        <translation>文件开头</translation>
    </message>
    <message>
        <source>machine {0} of {1} (a time for each job)</source>
        <translation>第 {0} 台机器（共 {1} 台；每个工件一个时间）</translation>
    </message>
    <message>
        <source>the times of {0:,} jobs on {1} machines</source>
        <translation>{0:,} 个工件在 {1} 台机器上的时间</translation>
    </message>
    <message>
        <source>the file ends before {0}</source>
        <translation>文件在{0}之前就结束了</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; should follow {1}, not {2}</source>
        <translation>{1}之后应是“{0}”，而不是 {2}</translation>
    </message>
    <message>
        <source>{0} must be a whole number, not {1}</source>
        <translation>{0}必须是整数，而不是 {1}</translation>
    </message>
    <message>
        <source>{0}: {1} is too long to be a time</source>
        <translation>{0}：{1} 太长，不是时间</translation>
    </message>
    <message>
        <source>the file should end after {0}, but {1} follows</source>
        <translation>文件应在{0}之后结束，但后面还有 {1}</translation>
    </message>
    <message>
        <source>{0}: {1}</source>
        <translation>{0}：{1}</translation>
    </message>
    <message>
        <source>{0} should be {1} numbers, and the line has {2}</source>
        <translation>{0}应有 {1} 个数，而该行有 {2} 个</translation>
    </message>
    <message>
        <source>a table with Job, Product and Assembly columns</source>
        <translation>含 Job（工件）、Product（产品）和 Assembly（装配）列的表格</translation>
    </message>
    <message>
        <source>the schedule with its instance</source>
        <translation>调度方案及其实例</translation>
    </message>
    <message>
        <source>Instance</source>
        <translation>实例</translation>
    </message>
    <message>
        <source>Workbook</source>
        <translation>工作簿</translation>
    </message>
    <message>
        <source>CSV table</source>
        <translation>CSV 表格</translation>
    </message>
    <message>
        <source>TSV table</source>
        <translation>TSV 表格</translation>
    </message>
    <message>
        <source>Taillard benchmark text</source>
        <translation>Taillard 基准文本</translation>
    </message>
    <message>
        <source>Hatami benchmark text</source>
        <translation>Hatami 基准文本</translation>
    </message>
    <message>
        <source>Naderi-Ruiz benchmark text</source>
        <translation>Naderi-Ruiz 基准文本</translation>
    </message>
    <message>
        <source>Instance and schedule</source>
        <translation>实例和调度方案</translation>
    </message>
    <message>
        <source>Operations as CSV</source>
        <translation>工序 CSV</translation>
    </message>
    <message>
        <source>LP model</source>
        <translation>LP 模型</translation>
    </message>
    <message>
        <source>MPS model</source>
        <translation>MPS 模型</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG 图片</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG 图形</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF 文档</translation>
    </message>
    <message>
        <source>{0} or {1}</source>
        <translation>{0} 或 {1}</translation>
    </message>
    <message>
        <source>instance or schedule JSON</source>
        <translation>实例或调度方案 JSON</translation>
    </message>
    <message>
        <source>the schedule&apos;s operations</source>
        <translation>调度方案的工序</translation>
    </message>
    <message>
        <source>{0} ({1})</source>
        <translation>{0}（{1}）</translation>
    </message>
    <message>
        <source>the block is larger than the largest allowed instance</source>
        <translation>该区域超过了允许的最大实例</translation>
    </message>
    <message>
        <source>is a clock time; give it as a plain number</source>
        <translation>是时钟时间；请改用普通数字</translation>
    </message>
    <message>
        <source>is negative</source>
        <translation>是负数</translation>
    </message>
    <message>
        <source>is above the limit of {0:,}</source>
        <translation>超过了上限 {0:,}</translation>
    </message>
    <message>
        <source>{0} {1}</source>
        <translation>{0} {1}</translation>
    </message>
    <message>
        <source>it is not in a known format: {0}, or {1} text</source>
        <translation>它不是已知的格式：{0}，或 {1} 文本</translation>
    </message>
    <message>
        <source>an instance file can be at most {0} MB</source>
        <translation>实例文件最大为 {0} MB</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>文件是空的</translation>
    </message>
    <message>
        <source>the instance is too large for a model file: jobs² × (machines + 2) is {0:,}, and the limit is {1:,}</source>
        <translation>实例太大，无法写成模型文件：工件数² ×（机器数 + 2）为 {0:,}，上限为 {1:,}</translation>
    </message>
    <message>
        <source>its access control list cannot be kept ({0}); save under another name</source>
        <translation>无法保留其访问控制列表（{0}）；请用其他名称保存</translation>
    </message>
    <message>
        <source>it cannot be written: {0}</source>
        <translation>无法写入：{0}</translation>
    </message>
    <message>
        <source>no such file or directory</source>
        <translation>文件或文件夹不存在</translation>
    </message>
    <message>
        <source>permission denied</source>
        <translation>没有权限</translation>
    </message>
    <message>
        <source>is a directory</source>
        <translation>这是一个文件夹</translation>
    </message>
    <message>
        <source>no space left on device</source>
        <translation>设备上没有剩余空间</translation>
    </message>
    <message>
        <source>read-only file system</source>
        <translation>文件系统是只读的</translation>
    </message>
    <message>
        <source>it cannot be read: {0}</source>
        <translation>无法读取：{0}</translation>
    </message>
    <message>
        <source>it is not a possible file name</source>
        <translation>这不是有效的文件名</translation>
    </message>
    <message>
        <source>{0}; if it is open in another program, close it there</source>
        <translation>{0}；如果它已在其他程序中打开，请先在那里关闭</translation>
    </message>
    <message>
        <source>it is read-only</source>
        <translation>它是只读的</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>内存不足</translation>
    </message>
    <message>
        <source>it is a folder</source>
        <translation>它是文件夹</translation>
    </message>
    <message>
        <source>it is a device</source>
        <translation>它是设备</translation>
    </message>
    <message>
        <source>its folder does not exist</source>
        <translation>所在的文件夹不存在</translation>
    </message>
    <message>
        <source>line {0}</source>
        <translation>第 {0} 行</translation>
    </message>
    <message>
        <source>The text is not UTF-8, and was read as {0}. If names look wrong, save the file as UTF-8.</source>
        <translation>文本不是 UTF-8，已按 {0} 读取。如果名称显示有误，请将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>the text is not {0}; save the file again as UTF-8</source>
        <translation>文本不是 {0}；请将文件另存为 UTF-8</translation>
    </message>
    <message>
        <source>it is not a text file</source>
        <translation>它不是文本文件</translation>
    </message>
    <message>
        <source>there are {0:,} {1} for {2} machines</source>
        <translation>有 {2} 台机器，却有 {0:,} 个{1}</translation>
    </message>
    <message>
        <source>there are more products than jobs</source>
        <translation>产品数多于工件数</translation>
    </message>
    <message>
        <source>These keys were ignored, because the file&apos;s &quot;version&quot; is {0}: {1}.</source>
        <translation>由于文件的 &quot;version&quot; 为 {0}，已忽略这些键：{1}。</translation>
    </message>
    <message>
        <source>These keys are unknown, and were ignored: {0}.</source>
        <translation>这些键未知，已忽略：{0}。</translation>
    </message>
    <message>
        <source>{0} is not among the &quot;products&quot;</source>
        <translation>{0} 不在 &quot;products&quot; 之中</translation>
    </message>
    <message>
        <source>it holds more values than the largest allowed instance needs</source>
        <translation>其中的值多于允许的最大实例所需</translation>
    </message>
    <message>
        <source>text</source>
        <translation>文本</translation>
    </message>
    <message>
        <source>a whole number</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>列表</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>对象</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>数字</translation>
    </message>
    <message>
        <source>expecting value</source>
        <translation>此处应是一个值</translation>
    </message>
    <message>
        <source>expecting &apos;,&apos; delimiter</source>
        <translation>此处应是逗号</translation>
    </message>
    <message>
        <source>expecting &apos;:&apos; delimiter</source>
        <translation>此处应是冒号</translation>
    </message>
    <message>
        <source>expecting property name enclosed in double quotes</source>
        <translation>此处应是用双引号括起的键名</translation>
    </message>
    <message>
        <source>unterminated string</source>
        <translation>字符串没有结束</translation>
    </message>
    <message>
        <source>extra data</source>
        <translation>有多余的数据</translation>
    </message>
    <message>
        <source>it must be {0}, not {1}</source>
        <translation>必须是{0}，而不是{1}</translation>
    </message>
    <message>
        <source>the text {0}</source>
        <translation>文本 {0}</translation>
    </message>
    <message>
        <source>the key {0} appears twice in one object</source>
        <translation>键 {0} 在同一对象中出现了两次</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is missing</source>
        <translation>缺少“{0}”</translation>
    </message>
    <message>
        <source>{0}, &quot;{1}&quot;</source>
        <translation>{0}，“{1}”</translation>
    </message>
    <message>
        <source>the file ends too soon</source>
        <translation>文件过早结束</translation>
    </message>
    <message>
        <source>it is not valid JSON: {0}</source>
        <translation>不是有效的 JSON：{0}</translation>
    </message>
    <message>
        <source>line {0}, column {1}</source>
        <translation>第 {0} 行，第 {1} 列</translation>
    </message>
    <message>
        <source>its lists and objects are nested too deeply</source>
        <translation>其中的列表和对象嵌套过深</translation>
    </message>
    <message>
        <source>it holds a number with too many digits</source>
        <translation>其中有一个数的位数过多</translation>
    </message>
    <message>
        <source>there is no &quot;format&quot;</source>
        <translation>没有“format”</translation>
    </message>
    <message>
        <source>&quot;format&quot; is {0}</source>
        <translation>“format”是 {0}</translation>
    </message>
    <message>
        <source>it is not a {0} file: {1}</source>
        <translation>它不是 {0} 文件：{1}</translation>
    </message>
    <message>
        <source>it was saved by a newer version of DAPFSP Studio (file version {0}, and this program reads up to {1}); update the program to open it</source>
        <translation>它由较新版本的 DAPFSP Studio 保存（文件版本为 {0}，本程序最高可读取 {1}）；请更新程序后再打开</translation>
    </message>
    <message>
        <source>there is no version {0}</source>
        <translation>没有版本 {0}</translation>
    </message>
    <message>
        <source>{0}, item {1}</source>
        <translation>{0}，第 {1} 项</translation>
    </message>
    <message>
        <source>it holds an instance, not a schedule</source>
        <translation>其中是实例，而不是调度方案</translation>
    </message>
    <message>
        <source>{0}: {1:,} jobs, {2} machines</source>
        <translation>{0}：{1:,} 个工件，{2} 台机器</translation>
    </message>
    <message>
        <source>{0} The schedule was opened with the earliest times.</source>
        <translation>{0}已按最早时间打开该调度方案。</translation>
    </message>
    <message>
        <source>only one</source>
        <translation>仅一个</translation>
    </message>
    <message>
        <source>{0:,}, numbered from 1</source>
        <translation>{0:,} 个，从 1 起编号</translation>
    </message>
    <message>
        <source>there is no instance {0}; the file holds {1}</source>
        <translation>没有实例 {0}；文件中的实例数：{1}</translation>
    </message>
    <message>
        <source>it holds {0:,} instances; choose one with {1}:</source>
        <translation>其中有 {0:,} 个实例；请用 {1} 选择一个：</translation>
    </message>
    <message>
        <source>it is not a workbook, so it has no sheet to choose</source>
        <translation>它不是工作簿，没有可选的工作表</translation>
    </message>
    <message>
        <source>to save {0}, the name must end in {1}</source>
        <translation>要保存{0}，文件名必须以 {1} 结尾</translation>
    </message>
    <message>
        <source>a {0} file</source>
        <translation>{0} 文件</translation>
    </message>
    <message>
        <source>a schedule</source>
        <translation>调度方案</translation>
    </message>
    <message>
        <source>{0}; for a chart, give a schedule (.json) to &quot;dapfsp draw&quot;</source>
        <translation>{0}；如需图表，请将调度方案（.json）交给“dapfsp draw”</translation>
    </message>
    <message>
        <source>an instance</source>
        <translation>实例</translation>
    </message>
    <message>
        <source>a model is saved as {0}</source>
        <translation>模型应保存为 {0}</translation>
    </message>
    <message>
        <source>the objective &quot;{0}&quot; is not one of {1}</source>
        <translation>目标“{0}”不是 {1} 之一</translation>
    </message>
    <message>
        <source> or </source>
        <translation> 或 </translation>
    </message>
    <message>
        <source>&quot;factories&quot;, list {0}</source>
        <translation>“factories”，第 {0} 个列表</translation>
    </message>
    <message>
        <source>job {0} on {1}</source>
        <translation>{1} 上的工件 {0}</translation>
    </message>
    <message>
        <source>a time in a schedule must be from 0 to {0:,}</source>
        <translation>调度方案中的时间必须在 0 到 {0:,} 之间</translation>
    </message>
    <message>
        <source>{0}, {1}</source>
        <translation>{0}，{1}</translation>
    </message>
    <message>
        <source>{0}, point {1}</source>
        <translation>{0}，第 {1} 个点</translation>
    </message>
    <message>
        <source>{0} is not one of {1}</source>
        <translation>{0} 不是 {1} 之一</translation>
    </message>
    <message>
        <source>it must be from 0 to {0:,}, the number of products</source>
        <translation>必须在 0 到产品数 {0:,} 之间</translation>
    </message>
    <message>
        <source>{0} is missing</source>
        <translation>缺少 {0}</translation>
    </message>
    <message>
        <source>product {0} is missing</source>
        <translation>缺少产品 {0}</translation>
    </message>
    <message>
        <source>the time {0} has more than three decimals</source>
        <translation>时间 {0} 的小数超过三位</translation>
    </message>
    <message>
        <source>the number is out of range</source>
        <translation>数值超出范围</translation>
    </message>
    <message>
        <source>the instance has no {0} {1}</source>
        <translation>实例中没有{0} {1}</translation>
    </message>
    <message>
        <source>it must be [seconds, value]</source>
        <translation>必须是 [秒数, 值]</translation>
    </message>
    <message>
        <source>job {0} is on {1} a second time</source>
        <translation>工件 {0} 第二次出现在 {1} 上</translation>
    </message>
    <message>
        <source>operation {0}</source>
        <translation>工序 {0}</translation>
    </message>
    <message>
        <source>{0} is assembled a second time</source>
        <translation>{0} 被装配了第二次</translation>
    </message>
    <message>
        <source>assembly {0}</source>
        <translation>装配 {0}</translation>
    </message>
    <message>
        <source>Read although hidden</source>
        <translation>虽已隐藏，仍已读取</translation>
    </message>
    <message>
        <source>row {0}, {1}</source>
        <translation>第 {0} 行，{1}</translation>
    </message>
    <message>
        <source>Skipped above the header</source>
        <translation>已跳过表头上方的内容</translation>
    </message>
    <message>
        <source>Skipped as units</source>
        <translation>已作为单位跳过</translation>
    </message>
    <message>
        <source>Skipped as a repeated header</source>
        <translation>已作为重复的表头跳过</translation>
    </message>
    <message>
        <source>Skipped as totals</source>
        <translation>已作为合计跳过</translation>
    </message>
    <message>
        <source>Skipped as remarks</source>
        <translation>已作为备注跳过</translation>
    </message>
    <message>
        <source>Read as a job, since its times are not the sums above it</source>
        <translation>其时间不是上方各行之和，因此已作为工件读取</translation>
    </message>
    <message>
        <source>the table has more rows or cells than the limits allow, counting the empty ones</source>
        <translation>连同空白在内，表格的行数或单元格数超过了上限</translation>
    </message>
    <message>
        <source>a cell is far too long; is a quotation mark not closed?</source>
        <translation>有一个单元格过长；是否有引号未闭合？</translation>
    </message>
    <message>
        <source>row {0}</source>
        <translation>第 {0} 行</translation>
    </message>
    <message>
        <source>a table can have at most {0} columns</source>
        <translation>表格最多可有 {0} 列</translation>
    </message>
    <message>
        <source>a quotation mark is not closed, so it takes in the next row</source>
        <translation>有一个引号未闭合，把下一行也包含了进来</translation>
    </message>
    <message>
        <source>; </source>
        <translation>；</translation>
    </message>
    <message>
        <source>{0}; and {1:,} more</source>
        <translation>{0}；另有 {1:,} 项</translation>
    </message>
    <message>
        <source>column {0} ({1})</source>
        <translation>{0} 列（{1}）</translation>
    </message>
    <message>
        <source>column {0}</source>
        <translation>{0} 列</translation>
    </message>
    <message>
        <source>{0}: {1}.</source>
        <translation>{0}：{1}。</translation>
    </message>
    <message>
        <source>{0}.</source>
        <translation>{0}。</translation>
    </message>
    <message>
        <source>and {0:,} more</source>
        <translation>另有 {0:,} 项</translation>
    </message>
    <message>
        <source>the table has over {0:,} filled rows; the limit is {1:,} jobs</source>
        <translation>表格的非空行超过 {0:,} 行；上限为 {1:,} 个工件</translation>
    </message>
    <message>
        <source>the table has over {0:,} filled cells; the limit is {1:,} operations</source>
        <translation>表格的非空单元格超过 {0:,} 个；上限为 {1:,} 道工序</translation>
    </message>
    <message>
        <source>the table has over {0:,} filled columns; the limit is {1} machines</source>
        <translation>表格的非空列超过 {0:,} 列；上限为 {1} 台机器</translation>
    </message>
    <message>
        <source>the order of the products</source>
        <translation>产品的顺序</translation>
    </message>
    <message>
        <source>is not a number</source>
        <translation>不是数字</translation>
    </message>
    <message>
        <source>could have thousands or decimals; write {0} or {1}0</source>
        <translation>既可能带千位分隔符，也可能带小数；请写成 {0} 或 {1}0</translation>
    </message>
    <message>
        <source>a number is needed</source>
        <translation>需要输入数字</translation>
    </message>
    <message>
        <source>{0} is not a number</source>
        <translation>{0} 不是数字</translation>
    </message>
    <message>
        <source>{0} is not a whole number</source>
        <translation>{0} 不是整数</translation>
    </message>
    <message>
        <source>the number of factories is not given; add a Factories column, or use --factories F</source>
        <translation>未给出工厂数；请添加 Factories 列，或使用 --factories F</translation>
    </message>
    <message>
        <source>An empty product cell was read as the one above it</source>
        <translation>空的产品单元格已按其上方的产品读取</translation>
    </message>
    <message>
        <source>job names</source>
        <translation>工件名称</translation>
    </message>
    <message>
        <source>assembly times</source>
        <translation>装配时间</translation>
    </message>
    <message>
        <source>{0} already holds the {1}</source>
        <translation>{0}已用于{1}</translation>
    </message>
    <message>
        <source>number of factories</source>
        <translation>工厂数</translation>
    </message>
    <message>
        <source>the table has no jobs</source>
        <translation>表格中没有工件</translation>
    </message>
    <message>
        <source>Read as the header</source>
        <translation>已作为表头读取</translation>
    </message>
    <message>
        <source>No column is headed &quot;Job&quot;, so the jobs are named J1, J2, …</source>
        <translation>没有标题为“Job”的列，因此工件被命名为 J1、J2…</translation>
    </message>
    <message>
        <source>is in a column with no header; name the machine, or look for a stray separator</source>
        <translation>所在的列没有标题；请为机器命名，或检查是否有多余的分隔符</translation>
    </message>
    <message>
        <source>{0:.13g} in row {1}</source>
        <translation>第 {1} 行的 {0:.13g}</translation>
    </message>
    <message>
        <source>is a second assembly time for {0}, which has {1}</source>
        <translation>是 {0} 的第二个装配时间，它已有{1}</translation>
    </message>
    <message>
        <source>no column is headed &quot;{0}&quot;</source>
        <translation>没有标题为“{0}”的列</translation>
    </message>
    <message>
        <source>no column holds a machine&apos;s times</source>
        <translation>没有任何一列是机器的加工时间</translation>
    </message>
    <message>
        <source>it {0}</source>
        <translation>它{0}</translation>
    </message>
    <message>
        <source>{0} cannot be used: {1}</source>
        <translation>{0} 无法使用：{1}</translation>
    </message>
    <message>
        <source>the job {0} is already in row {1}</source>
        <translation>工件 {0} 已在第 {1} 行出现</translation>
    </message>
    <message>
        <source>the job&apos;s name is empty</source>
        <translation>工件名称为空</translation>
    </message>
    <message>
        <source>the product {0} has no jobs</source>
        <translation>产品 {0} 没有工件</translation>
    </message>
    <message>
        <source>the assembly time of {0} is empty; use 0 where there is no work</source>
        <translation>{0} 的装配时间为空；没有作业时请填 0</translation>
    </message>
    <message>
        <source>Read as one product</source>
        <translation>已作为同一产品读取</translation>
    </message>
    <message>
        <source> and </source>
        <translation> 和 </translation>
    </message>
    <message>
        <source>{0} has the same name</source>
        <translation>与 {0}同名</translation>
    </message>
    <message>
        <source>the product is empty</source>
        <translation>产品为空</translation>
    </message>
    <message>
        <source>sheet {0}</source>
        <translation>工作表 {0}</translation>
    </message>
    <message>
        <source>it is an .xls workbook, or has a password; save it as .xlsx without one</source>
        <translation>它是 .xls 工作簿或设有密码；请另存为不带密码的 .xlsx 文件</translation>
    </message>
    <message>
        <source>Of {0} sheets, only {1} was read.</source>
        <translation>共 {0} 个工作表，只读取了 {1}。</translation>
    </message>
    <message>
        <source>there is no sheet {0}; the workbook has {1}</source>
        <translation>没有工作表 {0}；工作簿中有 {1}</translation>
    </message>
    <message>
        <source>several sheets hold a table; choose one with --sheet NAME: {0}</source>
        <translation>多个工作表含有表格；请用 --sheet NAME 选择一个：{0}</translation>
    </message>
    <message>
        <source>the table has these problems:</source>
        <translation>表格有以下问题：</translation>
    </message>
    <message>
        <source>Rounded to three decimals</source>
        <translation>已四舍五入到三位小数</translation>
    </message>
    <message>
        <source>seconds</source>
        <translation>秒</translation>
    </message>
    <message>
        <source>minutes</source>
        <translation>分钟</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>{0} is {1:.6g}</source>
        <translation>{0} 即 {1:.6g}</translation>
    </message>
    <message>
        <source>{0}, {1:.12g} to {2:.13g}</source>
        <translation>{0}，{1:.12g} 改为 {2:.13g}</translation>
    </message>
    <message>
        <source>{0} has {1}</source>
        <translation>{0}是 {1}</translation>
    </message>
    <message>
        <source>Durations were read in {0}, so {1}</source>
        <translation>时长已按{0}读取，因此 {1}</translation>
    </message>
    <message>
        <source>the time is empty; use 0 where there is no work</source>
        <translation>时间为空；没有作业时请填 0</translation>
    </message>
    <message>
        <source>the workbook is too complex; copy the table&apos;s values to a new one</source>
        <translation>工作簿过于复杂；请将表格的值复制到新工作簿</translation>
    </message>
    <message>
        <source>a workbook can unpack to at most {0} MB</source>
        <translation>工作簿解压后最多为 {0} MB</translation>
    </message>
    <message>
        <source>it is a zip file, but not an .xlsx workbook</source>
        <translation>它是 zip 文件，但不是 .xlsx 工作簿</translation>
    </message>
    <message>
        <source>open the workbook in a spreadsheet, recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it</source>
        <translation>请在电子表格程序中打开工作簿，重新计算（LibreOffice 中按 Ctrl+Shift+F9）后保存</translation>
    </message>
    <message>
        <source>is a formula with no stored value; {0}</source>
        <translation>是没有存储结果的公式；{0}</translation>
    </message>
    <message>
        <source>is a formula that was never calculated; {0}</source>
        <translation>是从未计算过的公式；{0}</translation>
    </message>
    <message>
        <source>The workbook asks to be recalculated, and its formulas&apos; stored results were read. If they are out of date, {0}.</source>
        <translation>工作簿要求重新计算，读取的是公式已存储的结果。如果结果已过时，{0}。</translation>
    </message>
    <message>
        <source>Every formula gives 0: {0}. If that is wrong, {1}.</source>
        <translation>所有公式的结果都是 0：{0}。如果有误，{1}。</translation>
    </message>
    <message>
        <source>is a date, not a time; a spreadsheet may have made it from what was typed</source>
        <translation>是日期而不是时间；可能是电子表格程序把输入的内容转成了日期</translation>
    </message>
    <message>
        <source>has whole days that its format hides; format it as [h]:mm:ss, or as a plain number</source>
        <translation>含有被格式隐藏的整天数；请将格式设为 [h]:mm:ss 或普通数字</translation>
    </message>
    <message>
        <source>is a percentage, not a time</source>
        <translation>是百分比而不是时间</translation>
    </message>
    <message>
        <source>it is not an .xlsx workbook; save it as .xlsx or CSV</source>
        <translation>它不是 .xlsx 工作簿；请另存为 .xlsx 或 CSV</translation>
    </message>
    <message>
        <source>the workbook is damaged: {0}</source>
        <translation>工作簿已损坏：{0}</translation>
    </message>
    <message>
        <source>the workbook is damaged</source>
        <translation>工作簿已损坏</translation>
    </message>
    <message>
        <source>{0}; open it in a spreadsheet and save it again</source>
        <translation>{0}；请在电子表格程序中打开并重新保存</translation>
    </message>
    <message>
        <source>the workbook has no sheet that can be read; save it as an ordinary .xlsx file</source>
        <translation>工作簿中没有可读取的工作表；请另存为普通的 .xlsx 文件</translation>
    </message>
    <message>
        <source>is a formula&apos;s error</source>
        <translation>是公式错误</translation>
    </message>
    <message>
        <source>its styles are missing, so a clock time cannot be told from a number</source>
        <translation>缺少样式，无法区分时钟时间和数字</translation>
    </message>
    <message>
        <source>{0:,} operation starts later than necessary. At the earliest times, {1}.</source>
        <translation>有 {0:,} 道工序的开始时间晚于必要时间。按最早时间，{1}。</translation>
    </message>
    <message>
        <source>{0:,} operations start later than necessary. At the earliest times, {1}.</source>
        <translation>有 {0:,} 道工序的开始时间晚于必要时间。按最早时间，{1}。</translation>
    </message>
    <message>
        <source>the check of a schedule file</source>
        <translation>调度方案文件的校验</translation>
    </message>
    <message>
        <source>the job leaves its previous machine</source>
        <translation>工件离开上一台机器</translation>
    </message>
    <message>
        <source>the machine finishes its previous job</source>
        <translation>机器完成上一个工件</translation>
    </message>
    <message>
        <source>assembly of {0}</source>
        <translation>{0} 的装配</translation>
    </message>
    <message>
        <source>its last job is done</source>
        <translation>其最后一个工件完成</translation>
    </message>
    <message>
        <source>the station finishes the previous product</source>
        <translation>装配工位完成上一个产品</translation>
    </message>
    <message>
        <source>the schedule begins</source>
        <translation>调度方案开始</translation>
    </message>
    <message>
        <source>the {0} is {1}</source>
        <translation>{0}为 {1}</translation>
    </message>
    <message>
        <source>the {0} {1}</source>
        <translation>{0}为 {1}</translation>
    </message>
    <message>
        <source>it is {0}, but the assembly times give {1}</source>
        <translation>其值为 {0}，但按装配时间应为 {1}</translation>
    </message>
    <message>
        <source>it is {0}, but this very solution reaches {1}</source>
        <translation>其值为 {0}，但这个解本身就达到了 {1}</translation>
    </message>
    <message>
        <source>it is in factory {0}, but the job is listed for {1}</source>
        <translation>它在工厂 {0}，但该工件列在 {1} 名下</translation>
    </message>
    <message>
        <source>it runs from {0} to {1}, but takes {2}</source>
        <translation>它从 {0} 进行到 {1}，但所需时间为 {2}</translation>
    </message>
    <message>
        <source>it starts at {0}, before {1} at {2}</source>
        <translation>它在 {0} 开始，早于{1}的时刻 {2}</translation>
    </message>
    <message>
        <source>the compiled search</source>
        <translation>编译的搜索程序</translation>
    </message>
    <message>
        <source>How often each algorithm runs on each instance, with another seed each time.</source>
        <translation>每种算法在每个实例上运行的次数，每次使用不同的随机种子。</translation>
    </message>
    <message>
        <source>Budget factor</source>
        <translation>时间预算系数</translation>
    </message>
    <message>
        <source>A run gets this many milliseconds for each job and machine.</source>
        <translation>每次运行的毫秒数为该值乘以工件数和机器数。</translation>
    </message>
    <message>
        <source>a grid can have at most {0:,} settings</source>
        <translation>参数网格最多只能有 {0:,} 种配置</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>no chosen algorithm has a parameter &quot;{0}&quot;; they have {1}</source>
        <translation>所选算法都没有参数“{0}”；可用的参数：{1}</translation>
    </message>
    <message>
        <source>a campaign needs at least one instance and one algorithm</source>
        <translation>实验至少需要一个实例和一种算法</translation>
    </message>
    <message>
        <source>the last run&apos;s seed would be above {0:,}</source>
        <translation>最后一次运行的随机种子将超过 {0:,}</translation>
    </message>
    <message>
        <source>seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>a campaign can have at most {0:,} runs, and this has {1:,}</source>
        <translation>一项实验最多只能有 {0:,} 次运行，而这里有 {1:,} 次</translation>
    </message>
    <message>
        <source>two instances are named &quot;{0}&quot;; each needs a name of its own</source>
        <translation>有两个实例都名为“{0}”；每个实例的名称必须不同</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is listed twice</source>
        <translation>“{0}”列出了两次</translation>
    </message>
    <message>
        <source>algorithm {0} on instance {1}</source>
        <translation>算法 {0}（实例 {1}）</translation>
    </message>
    <message>
        <source>scheduler {0}</source>
        <translation>调度器 {0}</translation>
    </message>
    <message>
        <source>a cluster</source>
        <translation>使用集群</translation>
    </message>
    <message>
        <source>DAPFSP Studio must be installed for the scheduler and for every worker</source>
        <translation>调度器和每个工作进程都必须安装 DAPFSP Studio</translation>
    </message>
    <message>
        <source>the cluster no longer answers, or cannot run the program ({0})</source>
        <translation>集群不再响应，或无法运行本程序（{0}）</translation>
    </message>
    <message>
        <source>{0}. The finished runs are kept; run the same command to go on</source>
        <translation>{0}。已完成的运行均已保留；再次执行同一命令即可继续</translation>
    </message>
    <message>
        <source>its address is empty</source>
        <translation>地址为空</translation>
    </message>
    <message>
        <source>scheduler</source>
        <translation>调度器</translation>
    </message>
    <message>
        <source>it cannot be reached ({0})</source>
        <translation>无法连接（{0}）</translation>
    </message>
    <message>
        <source>each worker that tried it died</source>
        <translation>尝试执行它的工作进程都已意外终止</translation>
    </message>
    <message>
        <source>objective</source>
        <translation>优化目标</translation>
    </message>
    <message>
        <source>runs</source>
        <translation>运行次数</translation>
    </message>
    <message>
        <source>budget factor</source>
        <translation>时间预算系数</translation>
    </message>
    <message>
        <source>it holds another campaign: {0}. Choose a new folder</source>
        <translation>其中已有另一项实验：{0}。请选择新的文件夹</translation>
    </message>
    <message>
        <source>it is a file, and a campaign needs a folder</source>
        <translation>这是一个文件，而实验需要文件夹</translation>
    </message>
    <message>
        <source>its runs are from version {0}, and this is {1}</source>
        <translation>其中的运行来自版本 {0}，而当前版本是 {1}</translation>
    </message>
    <message>
        <source>instances</source>
        <translation>实例</translation>
    </message>
    <message>
        <source>algorithms</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>its {0} lack {1}</source>
        <translation>其{0}中缺少 {1}</translation>
    </message>
    <message>
        <source>its {0} also include {1}</source>
        <translation>其{0}中还包括 {1}</translation>
    </message>
    <message>
        <source>its {0} have other numbers in {1}</source>
        <translation>其{0}中 {1} 的数值不同</translation>
    </message>
    <message>
        <source>another campaign is writing to it; stop that one, or wait for it</source>
        <translation>另一项实验正在写入；请将其停止，或等待其结束</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is {1} there, not {2}</source>
        <translation>其“{0}”是 {1}，而不是 {2}</translation>
    </message>
    <message>
        <source>it has no {0}, but holds &quot;{1}&quot;; choose another folder</source>
        <translation>其中没有 {0}，却已有“{1}”；请选择其他文件夹</translation>
    </message>
    <message>
        <source>IIG against its rivals</source>
        <translation>IIG 与对比算法</translation>
    </message>
    <message>
        <source>The 32 settings of IIG</source>
        <translation>IIG 的 32 种参数配置</translation>
    </message>
    <message>
        <source>the worker processes end as they start, with exit code {0}</source>
        <translation>工作进程一启动就退出，退出码为 {0}</translation>
    </message>
    <message>
        <source>each worker that tried it died, the last with exit code {0}</source>
        <translation>尝试执行它的工作进程都已意外终止，最后一个的退出码为 {0}</translation>
    </message>
    <message>
        <source>a worker process cannot be started ({0}); try fewer workers</source>
        <translation>无法启动工作进程（{0}）；请减少工作进程数</translation>
    </message>
    <message>
        <source>its first row must name the columns &quot;file&quot; and &quot;reference&quot;</source>
        <translation>第一行必须包含列名“file”和“reference”</translation>
    </message>
    <message>
        <source>it has no {0} reference for any of the instances, such as {1}</source>
        <translation>其中没有任何实例（如 {1}）的 {0} 参考值</translation>
    </message>
    <message>
        <source>the objective must be {0}, not {1}</source>
        <translation>优化目标必须是 {0}，而不是 {1}</translation>
    </message>
    <message>
        <source>a reference must be a number, 0 or above, not {0}</source>
        <translation>参考值必须是不小于 0 的数，而不是 {0}</translation>
    </message>
    <message>
        <source>{0} already has another reference</source>
        <translation>{0} 已有另一个参考值</translation>
    </message>
    <message>
        <source>it is not a CSV file: {0}</source>
        <translation>这不是 CSV 文件：{0}</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>{0} of its own work</source>
        <translation>自身加工 {0}</translation>
    </message>
    <message>
        <source>{0} of work on other orders</source>
        <translation>加工其他订单 {0}</translation>
    </message>
    <message>
        <source>{0} of changeovers</source>
        <translation>换型 {0}</translation>
    </message>
    <message>
        <source>{0} outside shifts</source>
        <translation>班次之外 {0}</translation>
    </message>
    <message>
        <source>{0} of downtime</source>
        <translation>停机 {0}</translation>
    </message>
    <message>
        <source>{0} of transport</source>
        <translation>运输 {0}</translation>
    </message>
    <message>
        <source>{0} before a release</source>
        <translation>等待投放 {0}</translation>
    </message>
    <message>
        <source>{0} already past</source>
        <translation>已过去 {0}</translation>
    </message>
    <message>
        <source>{0} late</source>
        <translation>拖期 {0}</translation>
    </message>
    <message>
        <source>{0} to spare</source>
        <translation>提前 {0}</translation>
    </message>
    <message>
        <source>just in time</source>
        <translation>恰好按期</translation>
    </message>
    <message>
        <source>{0} finishes at {1}.</source>
        <translation>{0} 于 {1} 完工。</translation>
    </message>
    <message>
        <source>No plan can have it on time: even ahead of all other work it is not done before {0}.</source>
        <translation>任何方案都无法使其按期完成：即使排在所有其他工作之前，也不会早于 {0} 完工。</translation>
    </message>
    <message>
        <source>From the plan’s start it takes {0}: {1}.</source>
        <translation>自方案起点共用时 {0}：{1}。</translation>
    </message>
    <message>
        <source>{0} in {1}</source>
        <translation>{1} 的 {0}</translation>
    </message>
    <message>
        <source>{0} works on {1}.</source>
        <translation>{0} 加工 {1}。</translation>
    </message>
    <message>
        <source>The earlier plan runs, and {0} has not started by now.</source>
        <translation>按原方案执行，{0} 至今尚未开工。</translation>
    </message>
    <message>
        <source>{0} is assembled at {1}.</source>
        <translation>{0} 在{1}装配。</translation>
    </message>
    <message>
        <source>{0} (for {1})</source>
        <translation>{0}（属于 {1}）</translation>
    </message>
    <message>
        <source>station {0}</source>
        <translation>装配工位 {0}</translation>
    </message>
    <message>
        <source>the assembly station</source>
        <translation>装配机</translation>
    </message>
    <message>
        <source>{0} is due at {1} and finishes at {2}, {3}.</source>
        <translation>{0} 的交货期为 {1}，于 {2} 完工，{3}。</translation>
    </message>
    <message>
        <source>Held up most by {0}.</source>
        <translation>主要延误：{0}。</translation>
    </message>
    <message>
        <source>{0} travels from {1} to assembly.</source>
        <translation>{0} 从 {1} 运往装配。</translation>
    </message>
    <message>
        <source>{0} works on {1} and {2}, and then on {3}.</source>
        <translation>{0} 先加工 {1} 及{2}，再加工 {3}。</translation>
    </message>
    <message>
        <source>{0} works on {1}, and then on {2}.</source>
        <translation>{0} 先加工 {1}，再加工 {2}。</translation>
    </message>
    <message>
        <source>{0} is not released yet.</source>
        <translation>{0} 尚未投放。</translation>
    </message>
    <message>
        <source>The earlier plan runs, and {0} keeps the start that it had there.</source>
        <translation>按原方案执行，{0} 保持原有的开始时间。</translation>
    </message>
    <message>
        <source>{0} waits for {1}, and assemblies start in order.</source>
        <translation>{0} 等待{1}，而装配须按顺序开始。</translation>
    </message>
    <message>
        <source>{0} is assembled after {1}, at {2}.</source>
        <translation>{0} 排在 {1} 之后，在{2}装配。</translation>
    </message>
    <message>
        <source>{0} is assembled.</source>
        <translation>装配 {0}。</translation>
    </message>
    <message>
        <source>{0:,} more job</source>
        <translation>另外 {0:,} 个工件</translation>
    </message>
    <message>
        <source>{0:,} more jobs</source>
        <translation>另外 {0:,} 个工件</translation>
    </message>
    <message>
        <source>{1} and {0:,} more order</source>
        <translation>{1} 及另外 {0:,} 个订单</translation>
    </message>
    <message>
        <source>{1} and {0:,} more orders</source>
        <translation>{1} 及另外 {0:,} 个订单</translation>
    </message>
    <message>
        <source>{0}: due {1}, not done before {2}</source>
        <translation>{0}：交货期 {1}，最早 {2} 才能完成</translation>
    </message>
    <message>
        <source>{0:,} of {1:,} products late, the worst by {2}</source>
        <translation>{1:,} 个产品中有 {0:,} 个拖期，最多拖期 {2}</translation>
    </message>
    <message>
        <source>{0}: {1} late (due {2}, done {3})</source>
        <translation>{0}：拖期 {1}（交货期 {2}，完成于 {3}）</translation>
    </message>
    <message>
        <source>{0} min</source>
        <translation>{0} 分钟</translation>
    </message>
    <message>
        <source>{0} s</source>
        <translation>{0} 秒</translation>
    </message>
    <message>
        <source>under 1 s</source>
        <translation>不足 1 秒</translation>
    </message>
    <message>
        <source>no product is late</source>
        <translation>没有产品拖期</translation>
    </message>
    <message>
        <source>1 of {0:,} product late, by {1}</source>
        <translation>{0:,} 个产品中有 1 个拖期，拖期 {1}</translation>
    </message>
    <message>
        <source>1 of {0:,} products late, by {1}</source>
        <translation>{0:,} 个产品中有 1 个拖期，拖期 {1}</translation>
    </message>
    <message>
        <source>{0:,} d {1} h</source>
        <translation>{0:,} 天 {1} 小时</translation>
    </message>
    <message>
        <source>{0:,} d</source>
        <translation>{0:,} 天</translation>
    </message>
    <message>
        <source>{0} h {1} min</source>
        <translation>{0} 小时 {1} 分钟</translation>
    </message>
    <message>
        <source>{0} h</source>
        <translation>{0} 小时</translation>
    </message>
    <message>
        <source>Click a product to bring it out in the chart.</source>
        <translation>点击产品，可在图中突出显示。</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>How much its time counts in the objective.</source>
        <translation>其时间在目标中所占的权重。</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>就绪</translation>
    </message>
    <message>
        <source>When the product’s last job reaches assembly.</source>
        <translation>产品的最后一个工件到达装配的时间。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>When its assembly starts.</source>
        <translation>开始装配的时间。</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完工</translation>
    </message>
    <message>
        <source>When its assembly ends.</source>
        <translation>装配结束的时间。</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>等待</translation>
    </message>
    <message>
        <source>How long its finished jobs wait for assembly: start minus ready.</source>
        <translation>已完工的工件等待装配的时长：开始减去就绪。</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>交货期</translation>
    </message>
    <message>
        <source>Its due date.</source>
        <translation>其交货期。</translation>
    </message>
    <message>
        <source>Slack</source>
        <translation>余量</translation>
    </message>
    <message>
        <source>The time between its finish and its due date.</source>
        <translation>完工时间与交货期之差。</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>No job moved.</source>
        <translation>没有工件移动。</translation>
    </message>
    <message>
        <source>{0:,} job moved, to another factory.</source>
        <translation>{0:,} 个工件移到了其他工厂。</translation>
    </message>
    <message>
        <source>{0:,} jobs moved, {1:,} of them to another factory.</source>
        <translation>{0:,} 个工件移动，其中 {1:,} 个移到了其他工厂。</translation>
    </message>
    <message>
        <source>{0:,} job moved.</source>
        <translation>{0:,} 个工件移动。</translation>
    </message>
    <message>
        <source>{0:,} jobs moved.</source>
        <translation>{0:,} 个工件移动。</translation>
    </message>
    <message>
        <source>No job moved, but {0:,} assembly.</source>
        <translation>没有工件移动，但有 {0:,} 项装配移动。</translation>
    </message>
    <message>
        <source>No job moved, but {0:,} assemblies.</source>
        <translation>没有工件移动，但有 {0:,} 项装配移动。</translation>
    </message>
    <message>
        <source>Became late: {0}.</source>
        <translation>变为拖期：{0}。</translation>
    </message>
    <message>
        <source>No longer late: {0}.</source>
        <translation>不再拖期：{0}。</translation>
    </message>
    <message>
        <source>New and late: {0}.</source>
        <translation>新增且拖期：{0}。</translation>
    </message>
    <message>
        <source>New and on time: {0}.</source>
        <translation>新增且准时：{0}。</translation>
    </message>
    <message>
        <source>No order became late.</source>
        <translation>没有订单变为拖期。</translation>
    </message>
    <message>
        <source>{0} {1:d} {2}</source>
        <translation>{2}{1:d}日 {0}</translation>
    </message>
    <message>
        <source>{0} {1:d} {2} {3:d}</source>
        <translation>{3:d}年{2}{1:d}日 {0}</translation>
    </message>
    <message>
        <source>Mon</source>
        <translation>周一</translation>
    </message>
    <message>
        <source>Tue</source>
        <translation>周二</translation>
    </message>
    <message>
        <source>Wed</source>
        <translation>周三</translation>
    </message>
    <message>
        <source>Thu</source>
        <translation>周四</translation>
    </message>
    <message>
        <source>Fri</source>
        <translation>周五</translation>
    </message>
    <message>
        <source>Sat</source>
        <translation>周六</translation>
    </message>
    <message>
        <source>Sun</source>
        <translation>周日</translation>
    </message>
    <message>
        <source>Jan</source>
        <translation>1月</translation>
    </message>
    <message>
        <source>Feb</source>
        <translation>2月</translation>
    </message>
    <message>
        <source>Mar</source>
        <translation>3月</translation>
    </message>
    <message>
        <source>Apr</source>
        <translation>4月</translation>
    </message>
    <message>
        <source>May</source>
        <translation>5月</translation>
    </message>
    <message>
        <source>Jun</source>
        <translation>6月</translation>
    </message>
    <message>
        <source>Jul</source>
        <translation>7月</translation>
    </message>
    <message>
        <source>Aug</source>
        <translation>8月</translation>
    </message>
    <message>
        <source>Sep</source>
        <translation>9月</translation>
    </message>
    <message>
        <source>Oct</source>
        <translation>10月</translation>
    </message>
    <message>
        <source>Nov</source>
        <translation>11月</translation>
    </message>
    <message>
        <source>Dec</source>
        <translation>12月</translation>
    </message>
    <message>
        <source>No change, only more search</source>
        <translation>不作改动，仅多搜索</translation>
    </message>
    <message>
        <source>{0} in {1:.0%} less time</source>
        <translation>{0} 的用时减少 {1:.0%}</translation>
    </message>
    <message>
        <source>Another factory like {0}</source>
        <translation>增加一个与 {0} 相同的工厂</translation>
    </message>
    <message>
        <source>Work on Saturdays</source>
        <translation>周六开工</translation>
    </message>
    <message>
        <source>An extra shift each working day</source>
        <translation>每个工作日加一个班次</translation>
    </message>
    <message>
        <source>Another assembly station</source>
        <translation>增加一个装配工位</translation>
    </message>
    <message>
        <source>Changeovers in half the time</source>
        <translation>换型时间减半</translation>
    </message>
    <message>
        <source>Another factory</source>
        <translation>增加一个工厂</translation>
    </message>
    <message>
        <source>Assembly</source>
        <translation>装配</translation>
    </message>
    <message>
        <source>So that the rest does not move up, Now is set to {0}. Clear Now, or an earlier one, closes the gap.</source>
        <translation>为使其余工作不前移，当前时刻已设为 {0}。清除或提前当前时刻即可消除空档。</translation>
    </message>
    <message>
        <source>{0:,} product was cleared away, and nothing else moved.</source>
        <translation>已清理 {0:,} 个产品，其余工作未动。</translation>
    </message>
    <message>
        <source>{0:,} products were cleared away, and nothing else moved.</source>
        <translation>已清理 {0:,} 个产品，其余工作未动。</translation>
    </message>
    <message>
        <source>Now is set to {0}, when the last was finished.</source>
        <translation>当前时刻已设为 {0}，即最后一个产品完工之时。</translation>
    </message>
    <message>
        <source>{0} stays, as a plan needs at least one product.</source>
        <translation>{0} 予以保留，因为方案至少需要一个产品。</translation>
    </message>
    <message>
        <source>Kept, as a changeover or the choice of a station depends on them: {0}.</source>
        <translation>因换型或工位选择依赖于它们而保留：{0}。</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>No</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>矩阵</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>工件族</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>投放时间</translation>
    </message>
    <message>
        <source>Made in</source>
        <translation>可用工厂</translation>
    </message>
    <message>
        <source>{0} set-up</source>
        <translation>{0} 准备时间</translation>
    </message>
    <message>
        <source>Changeover</source>
        <translation>换型</translation>
    </message>
    <message>
        <source>Calendar</source>
        <translation>日历</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>运输时间</translation>
    </message>
    <message>
        <source>{0} factor</source>
        <translation>{0} 时间系数</translation>
    </message>
    <message>
        <source>Start date and time</source>
        <translation>开始日期和时间</translation>
    </message>
    <message>
        <source>Assembly stations</source>
        <translation>装配工位数</translation>
    </message>
    <message>
        <source>Assembly calendar</source>
        <translation>装配日历</translation>
    </message>
    <message>
        <source>Interleave products</source>
        <translation>产品交错加工</translation>
    </message>
    <message>
        <source>Always open</source>
        <translation>全天工作</translation>
    </message>
    <message>
        <source>Any factory</source>
        <translation>任意工厂</translation>
    </message>
    <message>
        <source>The time for one piece. Type a dash if the job skips this machine.</source>
        <translation>单件时间。若工件跳过此机器，请输入短横线。</translation>
    </message>
    <message>
        <source>The time to assemble one piece.</source>
        <translation>单件装配时间。</translation>
    </message>
    <message>
        <source>When it should be finished. A date alone means the end of that day.</source>
        <translation>应完成的时间。只写日期表示当天结束时。</translation>
    </message>
    <message>
        <source>How much it counts in tardiness and flowtime, from 0 to 1,000.</source>
        <translation>在拖期和流经时间中所占的分量，0 到 1,000。</translation>
    </message>
    <message>
        <source>The job cannot start before this.</source>
        <translation>工件不能早于此时开始。</translation>
    </message>
    <message>
        <source>A machine needs a changeover between jobs of different families.</source>
        <translation>不同工件族的工件之间，机器需要换型。</translation>
    </message>
    <message>
        <source>The factories that can make it, with commas between.</source>
        <translation>能加工它的工厂，用逗号分隔。</translation>
    </message>
    <message>
        <source>Added once, whatever the quantity.</source>
        <translation>只计一次，与数量无关。</translation>
    </message>
    <message>
        <source>The time from a job’s last machine to the assembly.</source>
        <translation>工件从最后一台机器到装配所需的时间。</translation>
    </message>
    <message>
        <source>1.25 takes a quarter longer, and 0.5 half as long.</source>
        <translation>1.25 表示多用四分之一的时间，0.5 表示只用一半。</translation>
    </message>
    <message>
        <source>When the plan begins. Due dates and other dates stay when it moves.</source>
        <translation>计划开始的时间。更改它不会移动交货期等日期。</translation>
    </message>
    <message>
        <source>Whether factories may mix the jobs of different products, in any order.</source>
        <translation>工厂是否可按任意顺序交错加工不同产品的工件。</translation>
    </message>
    <message>
        <source>Machine, in route order</source>
        <translation>机器（按工艺路线）</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>工厂</translation>
    </message>
    <message>
        <source>Job</source>
        <translation>工件</translation>
    </message>
    <message>
        <source>Assembly time</source>
        <translation>装配时间</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>工件</translation>
    </message>
    <message>
        <source>Total work</source>
        <translation>总加工时间</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>Machine</source>
        <translation>机器</translation>
    </message>
    <message>
        <source>All machines</source>
        <translation>所有机器</translation>
    </message>
    <message>
        <source>From</source>
        <translation>从</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>至</translation>
    </message>
    <message>
        <source>a downtime needs a factory, a beginning and an end</source>
        <translation>停机需要工厂、开始和结束时间</translation>
    </message>
    <message>
        <source>row {0:,}</source>
        <translation>第 {0:,} 行</translation>
    </message>
    <message>
        <source>the downtime must end after it begins</source>
        <translation>停机的结束时间必须晚于开始时间</translation>
    </message>
    <message>
        <source>{0:,} families are too many for a matrix; give the machine one time</source>
        <translation>{0:,} 个工件族太多，无法使用矩阵；请为该机器指定一个时间</translation>
    </message>
    <message>
        <source>a table cannot bring {0} into an instance</source>
        <translation>表格无法把{0}带入实例</translation>
    </message>
    <message>
        <source>its jobs in the table differ in their {0}</source>
        <translation>表格中其各工件的{0}不一致</translation>
    </message>
    <message>
        <source>the name &quot;{0}&quot; is taken</source>
        <translation>名称“{0}”已被使用</translation>
    </message>
    <message>
        <source>One shift, Monday to Friday</source>
        <translation>一班制，周一至周五</translation>
    </message>
    <message>
        <source>Two shifts, Monday to Friday</source>
        <translation>两班制，周一至周五</translation>
    </message>
    <message>
        <source>Three shifts, Monday to Friday</source>
        <translation>三班制，周一至周五</translation>
    </message>
    <message>
        <source>Two shifts, Monday to Saturday</source>
        <translation>两班制，周一至周六</translation>
    </message>
    <message>
        <source>Around the clock, every day</source>
        <translation>每天 24 小时</translation>
    </message>
    <message>
        <source>{0} is not a day of the week</source>
        <translation>{0} 不是星期几</translation>
    </message>
    <message>
        <source>{0} is not a shift such as {1}</source>
        <translation>{0} 不是班次，应形如 {1}</translation>
    </message>
    <message>
        <source>{0} must run forwards, for at most {1:,} days</source>
        <translation>{0} 必须由早到晚，且不超过 {1:,} 天</translation>
    </message>
    <message>
        <source>{0} is not a date such as 2027-01-04 or 4 Jan 14:30</source>
        <translation>{0} 不是日期，应形如 2027-01-04 或 1月4日 14:30</translation>
    </message>
    <message>
        <source>{0} is {1}, which is another day of the week</source>
        <translation>{0} 是 {1}，但星期不符</translation>
    </message>
    <message>
        <source>{0} has day and month in another order than the rest</source>
        <translation>{0} 的日、月顺序与其余日期不同</translation>
    </message>
    <message>
        <source>the times of {0}</source>
        <translation>{0}的时间</translation>
    </message>
    <message>
        <source>for {0}, this line should hold a time for each job, a time for each machine, a machine number and a time for each machine, or the number of factories; it has {1:,} entries</source>
        <translation>对于 {0}，此行应为每个工件一个时间、每台机器一个时间、每台机器一个编号和一个时间，或工厂数；但它有 {1:,} 项</translation>
    </message>
    <message>
        <source>Read as a flow shop of {0}, with a line for each {1}: there is one factory, and each job is its own product with no assembly time.</source>
        <translation>已按 {0} 的流水车间读取，每个{1}一行：只有一个工厂，每个工件自成一个产品，没有装配时间。</translation>
    </message>
    <message>
        <source>benchmark text should begin with the numbers of jobs and machines; if this is a table, give the file a name that ends in .csv</source>
        <translation>基准文本应以工件数和机器数开头；如果这是表格，请让文件名以 .csv 结尾</translation>
    </message>
    <message>
        <source>the times of {0} {1} of {2}</source>
        <translation>{0} {1}（共 {2} 个）的时间</translation>
    </message>
    <message>
        <source>The matrix is square, so its lines could also be jobs. They were taken for machines, as in Taillard&apos;s files; if that is wrong, swap its rows and columns.</source>
        <translation>矩阵是方阵，各行也可能是工件。已按 Taillard 文件的惯例把各行当作机器；如果不对，请将行列互换。</translation>
    </message>
    <message>
        <source>the due date of job {0} of {1}</source>
        <translation>工件 {0}（共 {1} 个）的交货期</translation>
    </message>
    <message>
        <source>the section {0}</source>
        <translation>{0} 部分</translation>
    </message>
    <message>
        <source>The numbers after &quot;Duedate&quot; are the jobs&apos; due dates.</source>
        <translation>“Duedate”之后的数字是各工件的交货期。</translation>
    </message>
    <message>
        <source>job {0} of {1} (release, due date, and weights of earliness and tardiness)</source>
        <translation>工件 {0}（共 {1} 个；投放时间、交货期、提前权重和拖期权重）</translation>
    </message>
    <message>
        <source>The lines after &quot;Reldue&quot; give each job&apos;s release, due date and weight; -1 is none.</source>
        <translation>“Reldue”之后的各行给出每个工件的投放时间、交货期和权重；-1 表示没有。</translation>
    </message>
    <message>
        <source>The matrices after &quot;SSD&quot; are changeovers, from the row&apos;s job to the column&apos;s. Each job is its own family, and a machine&apos;s first job needs no changeover.</source>
        <translation>“SSD”之后的矩阵是从行工件到列工件的换型时间。每个工件自成一个工件族，机器上的第一个工件无需换型。</translation>
    </message>
    <message>
        <source>&quot;Duedate&quot;, &quot;Reldue&quot; or &quot;SSD&quot;</source>
        <translation>“Duedate”、“Reldue”或“SSD”</translation>
    </message>
    <message>
        <source>the {0:,} lines of M{1}</source>
        <translation>M{1} 的 {0:,} 行</translation>
    </message>
    <message>
        <source>job {0} of {1} should name machine {2} next, not {3}; machines go in order from {4}</source>
        <translation>工件 {0}（共 {1} 个）接下来应为机器 {2}，而不是 {3}；机器从 {4} 起依次排列</translation>
    </message>
    <message>
        <source>&quot;{0}&quot;, {1}</source>
        <translation>“{0}”、{1}</translation>
    </message>
    <message>
        <source>the due dates are given twice</source>
        <translation>交货期给出了两次</translation>
    </message>
    <message>
        <source>job {0} has a weight for earliness, which is not supported</source>
        <translation>工件 {0} 带有提前权重，不支持此项</translation>
    </message>
    <message>
        <source>a weight can be at most {0:,}</source>
        <translation>权重最大为 {0:,}</translation>
    </message>
    <message>
        <source>the set-ups on M{0} after job {1}</source>
        <translation>M{0} 上工件 {1} 之后的换型时间</translation>
    </message>
    <message>
        <source>{0}; only {1} may</source>
        <translation>{0}；其后只能是 {1}</translation>
    </message>
    <message>
        <source>the weight of job {0}</source>
        <translation>工件 {0} 的权重</translation>
    </message>
    <message>
        <source>Read as a Naderi-Ruiz flow shop: each job is its own product with no assembly time.</source>
        <translation>已按 Naderi-Ruiz 流水车间读取：每个工件自成一个产品，没有装配时间。</translation>
    </message>
    <message>
        <source>Read as a flow shop with a machine number before each time, as in OR-Library and VRF: there is one factory, and each job is its own product with no assembly time.</source>
        <translation>已按每个时间前带机器编号的流水车间（OR-Library 和 VRF 格式）读取：只有一个工厂，每个工件自成一个产品，没有装配时间。</translation>
    </message>
    <message>
        <source>a line with the numbers of jobs and machines should follow {0}</source>
        <translation>{0} 之后应有一行给出工件数和机器数</translation>
    </message>
    <message>
        <source>The title {0} was skipped.</source>
        <translation>已跳过标题 {0}。</translation>
    </message>
    <message>
        <source>OR-Library or VRF benchmark text</source>
        <translation>OR-Library 或 VRF 基准文本</translation>
    </message>
    <message>
        <source>Taillard benchmark text without captions</source>
        <translation>无说明行的 Taillard 基准文本</translation>
    </message>
    <message>
        <source>JSON must begin with &quot;{{&quot; and can have no comments; remove {0}</source>
        <translation>JSON 必须以“{{”开头，且不能有注释；请删除 {0}</translation>
    </message>
    <message>
        <source>{0}; none of them begins with {1}</source>
        <translation>{0}；这些格式都不以 {1} 开头</translation>
    </message>
    <message>
        <source>it is an exported list of a schedule&apos;s operations; open the .json file</source>
        <translation>它是导出的调度方案工序清单；请打开 .json 文件</translation>
    </message>
    <message>
        <source>a schedule or plant file can be at most {0} GB</source>
        <translation>调度方案文件或工厂模型文件最大为 {0} GB</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>装配工位</translation>
    </message>
    <message>
        <source>End</source>
        <translation>结束</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>完工</translation>
    </message>
    <message>
        <source>Factories</source>
        <translation>工厂</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>拖期</translation>
    </message>
    <message>
        <source>Changeover start</source>
        <translation>换型开始</translation>
    </message>
    <message>
        <source>Changeover end</source>
        <translation>换型结束</translation>
    </message>
    <message>
        <source>Reaches assembly</source>
        <translation>到达装配</translation>
    </message>
    <message>
        <source>started</source>
        <translation>已开始</translation>
    </message>
    <message>
        <source>done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Assembly station {0}</source>
        <translation>装配工位 {0}</translation>
    </message>
    <message>
        <source>Changeover for {0}</source>
        <translation>为 {0} 换型</translation>
    </message>
    <message>
        <source>Changeover from {0} to {1}, for {2}</source>
        <translation>为 {2} 换型：{0} → {1}</translation>
    </message>
    <message>
        <source>Machine down</source>
        <translation>机器停机</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>LATE by {0}</source>
        <translation>拖期 {0}</translation>
    </message>
    <message>
        <source>Continued: it starts {0}</source>
        <translation>接续：{0} 开始</translation>
    </message>
    <message>
        <source>To be continued: it ends {0}</source>
        <translation>未完待续：{0} 结束</translation>
    </message>
    <message>
        <source>Machine down until {0}</source>
        <translation>机器停机至 {0}</translation>
    </message>
    <message>
        <source>Already started</source>
        <translation>已开工</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>调度方案</translation>
    </message>
    <message>
        <source>Dispatch {0}</source>
        <translation>派工 {0}</translation>
    </message>
    <message>
        <source>Dispatch list for {0}</source>
        <translation>{0} 派工单</translation>
    </message>
    <message>
        <source>Assembly plan</source>
        <translation>装配计划</translation>
    </message>
    <message>
        <source>Orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>Orders, the most overdue first</source>
        <translation>订单（拖期最长的在前）</translation>
    </message>
    <message>
        <source>Exported {0}</source>
        <translation>已导出 {0}</translation>
    </message>
    <message>
        <source>Station {0}</source>
        <translation>工位 {0}</translation>
    </message>
    <message>
        <source>Dispatch list for assembly station {0}</source>
        <translation>装配工位 {0} 派工单</translation>
    </message>
    <message>
        <source>Jobs ready</source>
        <translation>工件齐套</translation>
    </message>
    <message>
        <source>Durations in {0}</source>
        <translation>时长单位：{0}</translation>
    </message>
    <message>
        <source>Times in {0}</source>
        <translation>时间单位：{0}</translation>
    </message>
    <message>
        <source>{0} start</source>
        <translation>{0} 开始</translation>
    </message>
    <message>
        <source>{0} end</source>
        <translation>{0} 结束</translation>
    </message>
    <message>
        <source>The instance is left out</source>
        <translation>未包含实例</translation>
    </message>
    <message>
        <source>Last job</source>
        <translation>最晚工件</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>The first in the assembly plan. A search leaves them as they are.</source>
        <translation>即装配计划中最前面的产品。搜索不会改动它们。</translation>
    </message>
    <message>
        <source>{0} finishes at</source>
        <translation>{0} 完工于</translation>
    </message>
    <message>
        <source>Algorithm {0}, seed {1}.</source>
        <translation>算法 {0}，种子 {1}。</translation>
    </message>
    <message>
        <source>Work that had started by then has kept its place and its start.</source>
        <translation>此前已开始的工作保持原有位置和开始时间。</translation>
    </message>
    <message>
        <source>Jobs: {0:,}. Until then, its machines work {1} of the time that they are open.</source>
        <translation>工件数：{0:,}。在此之前，其机器在可用时间的 {1} 内工作。</translation>
    </message>
    <message>
        <source>Jobs: {0:,}. Until then, its machines work {1} of the time.</source>
        <translation>工件数：{0:,}。在此之前，其机器在 {1} 的时间内工作。</translation>
    </message>
    <message>
        <source>Products</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>Machines in each factory</source>
        <translation>每个工厂的机器数</translation>
    </message>
    <message>
        <source>End of the run: {0}.</source>
        <translation>运行结束原因：{0}。</translation>
    </message>
    <message>
        <source>Last product finished</source>
        <translation>最后一个产品完工</translation>
    </message>
    <message>
        <source>{0}, weighted</source>
        <translation>{0}（加权）</translation>
    </message>
    <message>
        <source>{0} It was minimised.</source>
        <translation>{0}这是最小化的目标。</translation>
    </message>
    <message>
        <source>The schedule is at most {0}% above optimal.</source>
        <translation>此调度方案至多比最优值高 {0}%。</translation>
    </message>
    <message>
        <source>The schedule is optimal.</source>
        <translation>此调度方案是最优的。</translation>
    </message>
    <message>
        <source>Frozen products</source>
        <translation>冻结产品数</translation>
    </message>
    <message>
        <source>It has no jobs.</source>
        <translation>没有工件。</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>时间单位</translation>
    </message>
    <message>
        <source>Seconds of search</source>
        <translation>搜索时间（秒）</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>计划</translation>
    </message>
    <message>
        <source>Late products</source>
        <translation>拖期产品</translation>
    </message>
    <message>
        <source>The totals below count from then.</source>
        <translation>下列各项总计从此刻算起。</translation>
    </message>
    <message>
        <source>Planned anew from</source>
        <translation>重排起点</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>Bound with frozen work</source>
        <translation>保留冻结工作的下界</translation>
    </message>
    <message>
        <source>Bound with started work</source>
        <translation>保留已开工工作的下界</translation>
    </message>
    <message>
        <source>it would be too large to open, at over {0} GB; shorten the labels and names</source>
        <translation>文件将超过 {0} GB，过大而无法打开；请缩短标签和名称</translation>
    </message>
    <message>
        <source>it is a plant workbook, whose sheets are read together, so there is none to choose</source>
        <translation>这是整厂工作簿，各工作表一并读取，无需选择</translation>
    </message>
    <message>
        <source>it is a plant workbook, which states its own start, columns and quantities, so the options for tables do not apply; change its cells instead</source>
        <translation>这是整厂工作簿，自带开始时间、列和数量，表格选项不适用；请直接修改其单元格</translation>
    </message>
    <message>
        <source>it is not a table, so a start, roles of columns and the like do not apply</source>
        <translation>它不是表格，因此开始时间、列的用途等选项不适用</translation>
    </message>
    <message>
        <source>It is a plant workbook, so the options for tables were not used.</source>
        <translation>这是整厂工作簿，因此未使用表格选项。</translation>
    </message>
    <message>
        <source>It is not a table, so the options for tables were not used.</source>
        <translation>它不是表格，因此未使用表格选项。</translation>
    </message>
    <message>
        <source>no column is headed {0}</source>
        <translation>没有标题为 {0} 的列</translation>
    </message>
    <message>
        <source>{0} has no jobs on the sheet {1}; add them, or delete this row</source>
        <translation>{0} 在工作表 {1} 中没有工件；请添加工件，或删除此行</translation>
    </message>
    <message>
        <source>the workbook was written by a newer version of the program</source>
        <translation>此工作簿由更新版本的程序写出</translation>
    </message>
    <message>
        <source>{0} is not on the sheet {1}, which has {2}</source>
        <translation>{0} 不在工作表 {1} 中，该表有 {2}</translation>
    </message>
    <message>
        <source>A number in place of a date was read as so many {0} after the start</source>
        <translation>日期位置上的数字已读作开始之后的时长（{0}）</translation>
    </message>
    <message>
        <source>dates and shifts need a {0} on the sheet {1}</source>
        <translation>日期和班次需要在工作表 {1} 中填写 {0}</translation>
    </message>
    <message>
        <source>it needs at least one row below its header</source>
        <translation>表头下至少需要一行</translation>
    </message>
    <message>
        <source>Read as hours and minutes, and converted to {0}</source>
        <translation>已按小时和分钟读取，并换算为 {0}</translation>
    </message>
    <message>
        <source>the sheet {0} is missing</source>
        <translation>缺少工作表 {0}</translation>
    </message>
    <message>
        <source>{0} is not a date such as 2027-01-04 or 2027-01-04 06:30</source>
        <translation>{0} 不是 2027-01-04 或 2027-01-04 06:30 这样的日期</translation>
    </message>
    <message>
        <source>{0} looks like a number in a cell that is formatted as a date</source>
        <translation>{0} 像是填在日期格式单元格中的数字</translation>
    </message>
    <message>
        <source>day and month could be swapped in {0}; write the year first, as in 2027-01-04</source>
        <translation>{0} 中的日和月可能互换；请把年份写在最前，如 2027-01-04</translation>
    </message>
    <message>
        <source>{0} has no row for a change from {1}</source>
        <translation>{0} 缺少从 {1} 换型的一行</translation>
    </message>
    <message>
        <source>row {0} gives this changeover already</source>
        <translation>第 {0} 行已给出此换型</translation>
    </message>
    <message>
        <source>a row has either one time for any change, or a family and its times</source>
        <translation>一行只能填任意换型的一个时间，或一个工件族及其各项时间</translation>
    </message>
    <message>
        <source>the time from {0} to {1} is missing; use 0 for none</source>
        <translation>缺少从 {0} 到 {1} 的时间；无需换型请填 0</translation>
    </message>
    <message>
        <source>a holiday needs a calendar on the sheet {0}</source>
        <translation>节假日需要工作表 {0} 中有日历</translation>
    </message>
    <message>
        <source>A row for each job, and a column “{0}: …” for each machine, in the order of the route.</source>
        <translation>每个工件一行；每台机器一列“{0}：…”，按工艺路线排列。</translation>
    </message>
    <message>
        <source>Times are for one piece, and a dash skips the machine. The columns after the times may stay empty.</source>
        <translation>时间为单件时间，短横线表示跳过该机器。时间之后的各列可以留空。</translation>
    </message>
    <message>
        <source>A row for each product or order. Only its name and its assembly time, for one piece, are needed.</source>
        <translation>每个产品或订单一行。只需填写名称和单件装配时间。</translation>
    </message>
    <message>
        <source>A due date with no time of day, or at 00:00, means that day’s end. More weight is more urgent.</source>
        <translation>交货期不带时刻或为 00:00 时，表示当天结束。权重越大越紧急。</translation>
    </message>
    <message>
        <source>A row for each factory. Only its name is needed. Without a calendar, it never closes.</source>
        <translation>每个工厂一行。只需填写名称。没有日历则始终开工。</translation>
    </message>
    <message>
        <source>Transport is the time to assembly. With a factor of 1.25, a machine takes a quarter longer.</source>
        <translation>运输时间是运到装配处所需的时间。时间系数为 1.25 表示该机器多用四分之一的时间。</translation>
    </message>
    <message>
        <source>A row for each shift, such as: Weekdays, Mon–Fri, 06:00, 14:00.</source>
        <translation>每个班次一行，例如：工作日，周一–周五，06:00，14:00。</translation>
    </message>
    <message>
        <source>A night shift belongs to its first day. Name the calendar at each factory that keeps it.</source>
        <translation>夜班属于其开始的那一天。请在采用该日历的每个工厂处填写日历名称。</translation>
    </message>
    <message>
        <source>A row for each day without shifts. With no calendar named, it holds for all.</source>
        <translation>每个不排班的日子一行。不填日历则适用于所有日历。</translation>
    </message>
    <message>
        <source>A row for each stop. With no machine named, the whole factory stands still.</source>
        <translation>每次停机一行。不填机器则整个工厂停机。</translation>
    </message>
    <message>
        <source>A date with no time of day, or at 00:00, takes in that whole day.</source>
        <translation>日期不带时刻或为 00:00 时，包含当天全天。</translation>
    </message>
    <message>
        <source>The families that jobs may have. If this list is empty, any name will do.</source>
        <translation>工件可以使用的工件族。此列表为空时，可使用任意名称。</translation>
    </message>
    <message>
        <source>The time to set a machine for another family. Give it one row, with a time under “{0}”,</source>
        <translation>机器换到另一工件族所需的时间。每台机器可只填一行，在“{0}”下填写时间；</translation>
    </message>
    <message>
        <source>or a row for each family that it changes from, with a column “{0}: …” for each family.</source>
        <translation>也可为每个原工件族填一行，并为每个工件族设一列“{0}：…”。</translation>
    </message>
    <message>
        <source>Shown on charts and lists.</source>
        <translation>显示在图表和清单上。</translation>
    </message>
    <message>
        <source>That of every time. With a start, it is min or s.</source>
        <translation>所有时间的单位。填写开始时间后，须为 min 或 s。</translation>
    </message>
    <message>
        <source>When the plan begins. Dates and shifts need it.</source>
        <translation>计划开始的时刻。使用日期和班次时必须填写。</translation>
    </message>
    <message>
        <source>Whether a factory may mix the jobs of different products.</source>
        <translation>工厂是否可以交错加工不同产品的工件。</translation>
    </message>
    <message>
        <source>How many products can be assembled at once.</source>
        <translation>可同时装配多少个产品。</translation>
    </message>
    <message>
        <source>Without one, assembly never closes.</source>
        <translation>没有日历则装配始终开工。</translation>
    </message>
    <message>
        <source>An empty cell means that the job skips the machine</source>
        <translation>空单元格表示工件跳过该机器</translation>
    </message>
    <message>
        <source>Read as a plant&apos;s workbook, with the route {0}.</source>
        <translation>已作为车间工作簿读取，工艺路线为 {0}。</translation>
    </message>
    <message>
        <source>These sheets were not read: {0}.</source>
        <translation>以下工作表未读取：{0}。</translation>
    </message>
    <message>
        <source>Neither a factory nor the assembly uses the calendar {0}.</source>
        <translation>没有工厂或装配使用日历 {0}。</translation>
    </message>
    <message>
        <source>with a start, the time unit must be min or s</source>
        <translation>填写开始时间后，时间单位必须是 min 或 s</translation>
    </message>
    <message>
        <source>the table must begin with a header that has {0}</source>
        <translation>表格必须以含有 {0} 的表头开始</translation>
    </message>
    <message>
        <source>the heading {0} is not one of {1}</source>
        <translation>标题 {0} 不是 {1} 之一</translation>
    </message>
    <message>
        <source>cell {0}</source>
        <translation>单元格 {0}</translation>
    </message>
    <message>
        <source>Hidden rows were read too</source>
        <translation>隐藏的行也已读取</translation>
    </message>
    <message>
        <source>it is empty, and {0} is needed</source>
        <translation>此处为空，但必须填写 {0}</translation>
    </message>
    <message>
        <source>{0} is already in row {1}</source>
        <translation>{0} 已在第 {1} 行出现</translation>
    </message>
    <message>
        <source>its column has no heading</source>
        <translation>所在列没有标题</translation>
    </message>
    <message>
        <source>An unknown heading was read as a label</source>
        <translation>未知的标题已读作标签</translation>
    </message>
    <message>
        <source>column {0} has the same heading</source>
        <translation>{0} 列有相同的标题</translation>
    </message>
    <message>
        <source>To family</source>
        <translation>换至工件族</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>节假日</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>停机</translation>
    </message>
    <message>
        <source>Families</source>
        <translation>工件族</translation>
    </message>
    <message>
        <source>Changeovers</source>
        <translation>换型</translation>
    </message>
    <message>
        <source>Allowed factories</source>
        <translation>可用工厂</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>星期</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>To</source>
        <translation>至</translation>
    </message>
    <message>
        <source>Any change</source>
        <translation>任意换型</translation>
    </message>
    <message>
        <source>From family</source>
        <translation>原工件族</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>设置项</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Set-up</source>
        <translation>准备时间</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>时间系数</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>the sheet {0} would be too large to open again; a .json file keeps everything</source>
        <translation>工作表“{0}”会大到无法再次打开；.json 文件可保存全部内容</translation>
    </message>
    <message>
        <source>this instance</source>
        <translation>此实例</translation>
    </message>
    <message>
        <source>it is {0}, but {1} needs {2}</source>
        <translation>其值为 {0}，但{1}需要 {2}</translation>
    </message>
    <message>
        <source>there is no station {0}; the instance has {1}</source>
        <translation>没有装配工位 {0}；实例只有 {1} 个</translation>
    </message>
    <message>
        <source>job {0} skips {1}</source>
        <translation>工件 {0} 跳过 {1}</translation>
    </message>
    <message>
        <source>it ends at {0}, more than {1} years after the start</source>
        <translation>它在 {0} 结束，距起始时间超过 {1} 年</translation>
    </message>
    <message>
        <source>it runs from {0} to {1}, of which {3} is working time, but takes {2}</source>
        <translation>它从 {0} 运行到 {1}，其中工作时间为 {3}，但实际需要 {2}</translation>
    </message>
    <message>
        <source>the previous product of the order starts</source>
        <translation>顺序中的前一个产品开始装配</translation>
    </message>
    <message>
        <source>the job is released</source>
        <translation>工件投放</translation>
    </message>
    <message>
        <source>the changeover from {0} to {1} takes {2}, but the machine has only {3} for it</source>
        <translation>从 {0} 换型到 {1} 需要 {2}，但机器只有 {3} 可用</translation>
    </message>
    <message>
        <source>its last job arrives</source>
        <translation>其最后一个工件到达</translation>
    </message>
    <message>
        <source>Not said to be per piece, so read as the whole job&apos;s time</source>
        <translation>未注明为单件时间，已按整个工件的时间读取</translation>
    </message>
    <message>
        <source>Ordered more than once, so each order is a product of its own</source>
        <translation>被多次订购，每个订单各算一个产品</translation>
    </message>
    <message>
        <source>Nearly the same name, but read as two products</source>
        <translation>名称几乎相同，但按两个产品读取</translation>
    </message>
    <message>
        <source>Jobs of one name in several products were told apart</source>
        <translation>已区分不同产品中的同名工件</translation>
    </message>
    <message>
        <source>Priority {0} has the weight 1, and each higher priority one more</source>
        <translation>优先级 {0} 的权重为 1，每高一级权重加 1</translation>
    </message>
    <message>
        <source>With no quantity, so read as one piece</source>
        <translation>没有数量，已按一件读取</translation>
    </message>
    <message>
        <source>With no quantity ordered, so read as one piece</source>
        <translation>没有订单数量，已按一件读取</translation>
    </message>
    <message>
        <source>The assembly time was read as that of the whole product</source>
        <translation>装配时间已按整个产品的时间读取</translation>
    </message>
    <message>
        <source>Left out, since there can be only {0} labels</source>
        <translation>标签最多 {0} 个，已略去</translation>
    </message>
    <message>
        <source>The assembly has a set-up, so its time was worked out for all pieces</source>
        <translation>装配含准备时间，已按全部件数算出其总时间</translation>
    </message>
    <message>
        <source>there is no role {0}; the roles are {1}</source>
        <translation>没有用途 {0}；可用的用途有 {1}</translation>
    </message>
    <message>
        <source>it must be &quot;dmy&quot; or &quot;mdy&quot;</source>
        <translation>必须是 &quot;dmy&quot; 或 &quot;mdy&quot;</translation>
    </message>
    <message>
        <source>it counts the rows</source>
        <translation>它是行的序号</translation>
    </message>
    <message>
        <source>it is the sum of other columns</source>
        <translation>它是其他列之和</translation>
    </message>
    <message>
        <source>its numbers are far larger than the other times</source>
        <translation>其数值远大于其他时间</translation>
    </message>
    <message>
        <source>it has one number for each product, as a code would</source>
        <translation>每个产品只有一个数值，像是编号</translation>
    </message>
    <message>
        <source>its header names no machine</source>
        <translation>其表头不是机器名称</translation>
    </message>
    <message>
        <source>its header is not a known kind of work</source>
        <translation>其表头不是已知的工序</translation>
    </message>
    <message>
        <source>its header may mean something other than a machine</source>
        <translation>其表头可能不是指机器</translation>
    </message>
    <message>
        <source>it has the same number on every row</source>
        <translation>每行的数值都相同</translation>
    </message>
    <message>
        <source>it stands before the names</source>
        <translation>它位于名称列之前</translation>
    </message>
    <message>
        <source>its header speaks of a total</source>
        <translation>其表头表示合计</translation>
    </message>
    <message>
        <source>its header does not say so</source>
        <translation>其表头并未如此注明</translation>
    </message>
    <message>
        <source>it may be a factory&apos;s code instead</source>
        <translation>它也可能是工厂代码</translation>
    </message>
    <message>
        <source>it holds neither dates nor numbers throughout</source>
        <translation>它既不全是日期，也不全是数字</translation>
    </message>
    <message>
        <source>several columns could hold the operation&apos;s time</source>
        <translation>有多列可能是工序时间</translation>
    </message>
    <message>
        <source>it may be a mass instead</source>
        <translation>它也可能是重量</translation>
    </message>
    <message>
        <source>a weight is one whole number for a product, up to 1,000</source>
        <translation>每个产品的权重须为一个不超过 1,000 的整数</translation>
    </message>
    <message>
        <source>1 may be the highest priority or the lowest</source>
        <translation>1 既可能是最高优先级，也可能是最低优先级</translation>
    </message>
    <message>
        <source>it has one number for each product, as an assembly time would</source>
        <translation>每个产品只有一个数值，像是装配时间</translation>
    </message>
    <message>
        <source>it differs on every row, so it does not part products</source>
        <translation>它每行都不同，不用于区分产品</translation>
    </message>
    <message>
        <source>another column holds the assembly time</source>
        <translation>装配时间在另一列</translation>
    </message>
    <message>
        <source>it names no machine that is set up</source>
        <translation>它未指明是哪台机器的准备时间</translation>
    </message>
    <message>
        <source>is not a date such as 2027-01-04 or 2027-01-04 06:30</source>
        <translation>不是 2027-01-04 或 2027-01-04 06:30 这样的日期</translation>
    </message>
    <message>
        <source>is a day that does not exist</source>
        <translation>是不存在的日期</translation>
    </message>
    <message>
        <source>Read with another separator than the header&apos;s: {0}.</source>
        <translation>已按与表头不同的分隔符读取：{0}。</translation>
    </message>
    <message>
        <source>{0:,} factories are named, but there are {1}: {2}</source>
        <translation>列出了 {0:,} 个工厂，但只有 {1} 个：{2}</translation>
    </message>
    <message>
        <source>is not a whole number from {0:,} to {1:,}</source>
        <translation>不是 {0:,} 到 {1:,} 之间的整数</translation>
    </message>
    <message>
        <source>differs from the {0} factories of row {1}</source>
        <translation>与第 {1} 行的 {0} 个工厂不一致</translation>
    </message>
    <message>
        <source>{0} To change that, use {1}.</source>
        <translation>{0}如需更改，请使用 {1}。</translation>
    </message>
    <message>
        <source>{0}; use {1}</source>
        <translation>{0}；请使用 {1}</translation>
    </message>
    <message>
        <source>it visits {0} before {1}, against the instance&apos;s route</source>
        <translation>它先经过 {0} 再经过 {1}，与实例的工艺路线相反</translation>
    </message>
    <message>
        <source>jobs and their times belong on the sheet of routings</source>
        <translation>工件及其时间应放在工艺路线表中</translation>
    </message>
    <message>
        <source>with one row an operation, a table needs a column of work centres and one of times</source>
        <translation>每行一道工序的表格需要工作中心列和时间列</translation>
    </message>
    <message>
        <source>There is no header, so each row was read as a job and each column as a machine</source>
        <translation>没有表头，已将每行读作一个工件、每列读作一台机器</translation>
    </message>
    <message>
        <source>with one row an operation, a table needs jobs&apos; names, and no column is a machine</source>
        <translation>每行一道工序的表格需要工件名称，且不能有机器列</translation>
    </message>
    <message>
        <source>No column is headed &quot;Product&quot;, so each job is a product of its own</source>
        <translation>没有“产品”列，每个工件各算一个产品</translation>
    </message>
    <message>
        <source>The factories are those that the table names</source>
        <translation>工厂即表格中列出的工厂</translation>
    </message>
    <message>
        <source>No column or row gives an assembly time, so there is none</source>
        <translation>没有任何列或行给出装配时间，因此装配不占时间</translation>
    </message>
    <message>
        <source>No column holds quantities, so each job is one piece</source>
        <translation>没有数量列，每个工件按一件计</translation>
    </message>
    <message>
        <source>Read as a flow shop with one factory</source>
        <translation>已按单个工厂的流水车间读取</translation>
    </message>
    <message>
        <source>each row seems to be a machine; turn the table, so that each row is a job</source>
        <translation>每行似乎是一台机器；请转置表格，使每行为一个工件</translation>
    </message>
    <message>
        <source>With no assembly step, so it takes no time</source>
        <translation>没有装配工序，装配不占时间</translation>
    </message>
    <message>
        <source>the orders and the routings each need a column of products</source>
        <translation>订单表和工艺路线表都需要产品列</translation>
    </message>
    <message>
        <source>Read although the column is hidden</source>
        <translation>该列虽已隐藏，仍已读取</translation>
    </message>
    <message>
        <source>Skipped as the sums of the rows above</source>
        <translation>已作为上方各行之和跳过</translation>
    </message>
    <message>
        <source>its times are all in one cell; part them as in the other rows</source>
        <translation>其时间都在一个单元格中；请像其他行一样分开</translation>
    </message>
    <message>
        <source>Read as a job, although its times are the sums above it</source>
        <translation>其时间等于上方各行之和，但已读作工件</translation>
    </message>
    <message>
        <source>These stand after the assembly, but every machine comes before it in the route</source>
        <translation>以下内容位于装配之后，但路线中所有机器都在装配之前</translation>
    </message>
    <message>
        <source>the job has no time on any machine</source>
        <translation>该工件在任何机器上都没有时间</translation>
    </message>
    <message>
        <source>is a set-up for a machine that the job skips; give it a run time, or 0</source>
        <translation>是该工件所跳过机器的准备时间；请填写加工时间或 0</translation>
    </message>
    <message>
        <source>{0:,} cell is empty or a dash, so its job skips that machine: {1}</source>
        <translation>{0:,} 个单元格为空或短横线，其工件跳过该机器：{1}</translation>
    </message>
    <message>
        <source>{0:,} cells are empty or dashes, so their jobs skip those machines: {1}</source>
        <translation>{0:,} 个单元格为空或短横线，其工件跳过相应机器：{1}</translation>
    </message>
    <message>
        <source>With a time of 0 a job still queues at the machine, which an empty cell would skip: {0}</source>
        <translation>时间为 0 时工件仍在该机器排队，留空才会跳过：{0}</translation>
    </message>
    <message>
        <source>Read as the set-up of every machine that the job visits</source>
        <translation>已读作工件所经每台机器的准备时间</translation>
    </message>
    <message>
        <source>{0} is not a step&apos;s number</source>
        <translation>{0} 不是工序号</translation>
    </message>
    <message>
        <source>Added to the product&apos;s assembly time</source>
        <translation>已计入产品的装配时间</translation>
    </message>
    <message>
        <source>the job {0} has this step in row {1} already</source>
        <translation>工件 {0} 在第 {1} 行已有此工序号</translation>
    </message>
    <message>
        <source>the work centre is empty</source>
        <translation>工作中心为空</translation>
    </message>
    <message>
        <source>An empty job cell was read as the one above it</source>
        <translation>空的工件单元格已按上一行读取</translation>
    </message>
    <message>
        <source>Read as a machine, since a product&apos;s assembly has a row with no part</source>
        <translation>已读作机器，因为产品的装配行不应填写零件</translation>
    </message>
    <message>
        <source>Added to the step before, on the same machine</source>
        <translation>已并入同一机器上的前一道工序</translation>
    </message>
    <message>
        <source>the job {0} comes back to {1}, but a job passes each machine once</source>
        <translation>工件 {0} 再次回到 {1}，但工件只能经过每台机器一次</translation>
    </message>
    <message>
        <source>With a time of 0 a job still queues at the machine</source>
        <translation>时间为 0 时工件仍在该机器排队</translation>
    </message>
    <message>
        <source>The times are not said to be per piece, so a quantity is only a label</source>
        <translation>时间未注明为单件时间，数量仅作为标签</translation>
    </message>
    <message>
        <source>Of a product&apos;s several due dates, the earliest was read</source>
        <translation>同一产品有多个交货期，已取最早的一个</translation>
    </message>
    <message>
        <source>A label was cut to {0:,} characters</source>
        <translation>标签已截短为 {0:,} 个字符</translation>
    </message>
    <message>
        <source>Of a job&apos;s several releases, that on its first row was read</source>
        <translation>同一工件有多个投放时间，已取其第一行的值</translation>
    </message>
    <message>
        <source>differs from the value for the same job or product from row {0} on</source>
        <translation>与第 {0} 行起同一工件或产品的值不一致</translation>
    </message>
    <message>
        <source>With no start, these dates are only labels</source>
        <translation>没有开始时间，这些日期仅作为标签</translation>
    </message>
    <message>
        <source>Numbers were read as the dates that a spreadsheet stores so</source>
        <translation>数字已按电子表格的日期序列值读取</translation>
    </message>
    <message>
        <source>{0} could have the day or the month first</source>
        <translation>{0} 可能是日在前，也可能是月在前</translation>
    </message>
    <message>
        <source>A date without a year was read as the one nearest to the start</source>
        <translation>没有年份的日期已按最接近开始时间的年份读取</translation>
    </message>
    <message>
        <source>The seconds of dates were left out</source>
        <translation>日期中的秒已略去</translation>
    </message>
    <message>
        <source>Dates were read with the day first</source>
        <translation>日期已按日在前读取</translation>
    </message>
    <message>
        <source>Dates were read with the month first</source>
        <translation>日期已按月在前读取</translation>
    </message>
    <message>
        <source>is neither a number nor a date</source>
        <translation>既不是数字也不是日期</translation>
    </message>
    <message>
        <source>An empty order cell was read as the one above it</source>
        <translation>空的订单单元格已按上一行读取</translation>
    </message>
    <message>
        <source>{0:,} orders with their routings make {1:,} jobs; the limit is {2:,}</source>
        <translation>{0:,} 个订单按工艺路线展开为 {1:,} 个工件；上限为 {2:,}</translation>
    </message>
    <message>
        <source>The same product again in one order, read as another</source>
        <translation>同一订单中重复的产品，已读作另一个产品</translation>
    </message>
    <message>
        <source>Left out, since no order asks for it</source>
        <translation>没有订单需要，已略去</translation>
    </message>
    <message>
        <source>{0} has no routing</source>
        <translation>{0} 没有工艺路线</translation>
    </message>
    <message>
        <source>{0} of {1}</source>
        <translation>{1} 的 {0}</translation>
    </message>
    <message>
        <source>{0} (row {1}) goes to {2} before {3}</source>
        <translation>{0}（第 {1} 行）先经过 {2} 再经过 {3}</translation>
    </message>
    <message>
        <source>the routings fit no single order of machines: {0}</source>
        <translation>各工艺路线无法统一为同一机器顺序：{0}</translation>
    </message>
    <message>
        <source>orders</source>
        <translation>订单</translation>
    </message>
    <message>
        <source>priorities, 1 the highest</source>
        <translation>优先级，1 最高</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>工序号</translation>
    </message>
    <message>
        <source>work centres</source>
        <translation>工作中心</translation>
    </message>
    <message>
        <source>run times</source>
        <translation>加工时间</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>已跳过</translation>
    </message>
    <message>
        <source>a machine</source>
        <translation>机器</translation>
    </message>
    <message>
        <source>the factories that can make each job</source>
        <translation>各工件的可用工厂</translation>
    </message>
    <message>
        <source>the product&apos;s weight in the objective</source>
        <translation>产品在目标中的权重</translation>
    </message>
    <message>
        <source>Route: {0}.</source>
        <translation>路线：{0}。</translation>
    </message>
    <message>
        <source>Columns of {0}: {1}.</source>
        <translation>{0} 的各列：{1}。</translation>
    </message>
    <message>
        <source>Other columns: {0}.</source>
        <translation>其他列：{0}。</translation>
    </message>
    <message>
        <source>it is unclear what the column holds, since {0}</source>
        <translation>无法确定该列的内容，因为{0}</translation>
    </message>
    <message>
        <source>Read as {0}, although {1}</source>
        <translation>已读作{0}，但{1}</translation>
    </message>
    <message>
        <source>Kept as a label, since {0}</source>
        <translation>已保留为标签，因为{0}</translation>
    </message>
    <message>
        <source>Skipped, since {0}</source>
        <translation>已跳过，因为{0}</translation>
    </message>
    <message>
        <source>The orders on {0} were given the routings on {1}.</source>
        <translation>已按 {1} 中的工艺路线展开 {0} 中的订单。</translation>
    </message>
    <message>
        <source>several sheets list orders; choose one with --sheet NAME: {0}</source>
        <translation>有多个工作表列有订单；请用 --sheet NAME 选择一个：{0}</translation>
    </message>
    <message>
        <source>there is no column {0}; the table has {1}</source>
        <translation>没有列 {0}；表格中有 {1}</translation>
    </message>
    <message>
        <source>days of 24 hours</source>
        <translation>天（24 小时）</translation>
    </message>
    <message>
        <source>Converted from {0} to {1}</source>
        <translation>已从{0}换算为{1}</translation>
    </message>
    <message>
        <source>is a duration, but {0}, with no unit; write all times one way, or end a header with the unit, as in &quot;Assembly (min)&quot;</source>
        <translation>是时长，但{0}，且没有单位；请统一时间写法，或在表头末尾注明单位，如“装配 (min)”</translation>
    </message>
    <message>
        <source>For minutes and seconds, end the header with &quot;(mm:ss)&quot;</source>
        <translation>若为分和秒，请在表头末尾加上“(mm:ss)”</translation>
    </message>
    <message>
        <source>No header has a unit, as &quot;Saw (s)&quot; does, so times were read in {0}</source>
        <translation>表头均未注明单位（如“锯 (s)”），时间已按{0}读取</translation>
    </message>
    <message>
        <source>With no unit, so read in {0}</source>
        <translation>没有单位，已按{0}读取</translation>
    </message>
    <message>
        <source>Divided by {0:,}, for one piece</source>
        <translation>已除以 {0:,}，换算为单件时间</translation>
    </message>
    <message>
        <source>New</source>
        <translation>新增</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>变更</translation>
    </message>
    <message>
        <source>Gone</source>
        <translation>已不在表中</translation>
    </message>
    <message>
        <source>due {0} → {1}</source>
        <translation>交货期 {0} → {1}</translation>
    </message>
    <message>
        <source>quantity {0:,} → {1:,}</source>
        <translation>数量 {0:,} → {1:,}</translation>
    </message>
    <message>
        <source>The number of factories becomes {0}.</source>
        <translation>工厂数将变为 {0}。</translation>
    </message>
    <message>
        <source>to be matched with the instance, the table needs a column of products</source>
        <translation>表格需要有产品列，才能与实例对应</translation>
    </message>
    <message>
        <source>The machines have other names, so they were matched in route order.</source>
        <translation>机器名称不同，因此按工艺路线顺序对应。</translation>
    </message>
    <message>
        <source>New in the route, which is now {0}: {1}.</source>
        <translation>工艺路线现为 {0}，新增：{1}。</translation>
    </message>
    <message>
        <source>Not in the table, so known jobs keep their times there and new ones skip it: {0}.</source>
        <translation>表中没有以下机器，已有工件保留原时间，新工件跳过：{0}。</translation>
    </message>
    <message>
        <source>has started</source>
        <translation>已开工</translation>
    </message>
    <message>
        <source>finished; it stays, as a changeover or the choice of a station depends on it</source>
        <translation>已完工；因换型或工位选择依赖于它而保留</translation>
    </message>
    <message>
        <source>finished</source>
        <translation>已完工</translation>
    </message>
    <message>
        <source>due {0}</source>
        <translation>交货期 {0}</translation>
    </message>
    <message>
        <source>new jobs: {0}</source>
        <translation>新增工件：{0}</translation>
    </message>
    <message>
        <source>jobs gone: {0}</source>
        <translation>去掉的工件：{0}</translation>
    </message>
    <message>
        <source>{0} (it belongs elsewhere)</source>
        <translation>{0}（它应放在别处）</translation>
    </message>
    <message>
        <source>{0} (did you mean {1}?)</source>
        <translation>{0}（是否应为 {1}？）</translation>
    </message>
    <message>
        <source>Work waits for its shift, so the {0} is {1}, not {2}.</source>
        <translation>作业要等到班次开始，因此{0}为 {1}，而不是 {2}。</translation>
    </message>
    <message>
        <source>Without {0}, the objective {1} is 0 in every run: {2}.</source>
        <translation>没有{0}时，目标 {1} 在每次运行中都为 0：{2}。</translation>
    </message>
    <message>
        <source>Quick: IIG+ against IIG</source>
        <translation>快速：IIG+ 对比 IIG</translation>
    </message>
    <message>
        <source>The start: initial solutions</source>
        <translation>初始化：初始解</translation>
    </message>
    <message>
        <source>The start: final solutions</source>
        <translation>初始化：最终解</translation>
    </message>
    <message>
        <source>{0} by Group</source>
        <translation>各组 {0}</translation>
    </message>
    <message>
        <source>Time to Best</source>
        <translation>达到最好解的时间</translation>
    </message>
    <message>
        <source>Interactions</source>
        <translation>交互作用</translation>
    </message>
    <message>
        <source>Tests</source>
        <translation>显著性检验</translation>
    </message>
    <message>
        <source>Campaign {0}</source>
        <translation>实验 {0}</translation>
    </message>
    <message>
        <source>Parameters of {0}</source>
        <translation>{0} 的参数</translation>
    </message>
    <message>
        <source>There is nothing to compare so far.</source>
        <translation>目前还没有可比较的结果。</translation>
    </message>
    <message>
        <source>These are {0} rows of {1:,}; the CSV file has all.</source>
        <translation>这里显示 {1:,} 行中的 {0} 行，全部结果见 CSV 文件。</translation>
    </message>
    <message>
        <source>{0} with 95% confidence intervals</source>
        <translation>{0} 及其 95% 置信区间</translation>
    </message>
    <message>
        <source>Machines m</source>
        <translation>机器数 m</translation>
    </message>
    <message>
        <source>Factories F</source>
        <translation>工厂数 F</translation>
    </message>
    <message>
        <source>Products s</source>
        <translation>产品数 s</translation>
    </message>
    <message>
        <source>{0} (%)</source>
        <translation>{0} (%)</translation>
    </message>
    <message>
        <source>{0} from</source>
        <translation>{0} 下限</translation>
    </message>
    <message>
        <source>{0} to</source>
        <translation>{0} 上限</translation>
    </message>
    <message>
        <source>Time to best (s)</source>
        <translation>达到最好解的时间（秒）</translation>
    </message>
    <message>
        <source>Time from</source>
        <translation>时间下限</translation>
    </message>
    <message>
        <source>Time to</source>
        <translation>时间上限</translation>
    </message>
    <message>
        <source>These are the best {0} contenders.</source>
        <translation>图中是最好的 {0} 种参比算法。</translation>
    </message>
    <message>
        <source>Lines that are not parallel show a lead that changes with the size.</source>
        <translation>折线不平行，表示领先幅度随规模而变化。</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>规模</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>水平</translation>
    </message>
    <message>
        <source>Instances</source>
        <translation>实例</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>{0} (%) by n jobs, m machines, F factories and s products. A group’s lowest is in bold.</source>
        <translation>按工件数 n、机器数 m、工厂数 F 和产品数 s 分组的 {0} (%)。每组的最小值用粗体标出。</translation>
    </message>
    <message>
        <source>Mean seconds until a run found its own best schedule. A group’s shortest is in bold, but a search that gets stuck early is quick too: read this beside the {0}.</source>
        <translation>每次运行找到其最好调度方案的平均秒数。每组的最短时间用粗体标出，但过早停滞的搜索用时也短，请结合 {0} 阅读。</translation>
    </message>
    <message>
        <source>The instances do not cover all combinations of sizes evenly, so a slope may be another size’s doing.</source>
        <translation>实例没有均匀覆盖所有规模组合，因此斜率可能由另一规模因素造成。</translation>
    </message>
    <message>
        <source>One instance is too few for a confidence interval.</source>
        <translation>只有一个实例，无法给出置信区间。</translation>
    </message>
    <message>
        <source>The 95% confidence intervals are taken over the {0:,} instances, after averaging each one’s runs. Overlapping intervals do not rule out a difference: see Tests.</source>
        <translation>先对每个实例的各次运行取平均，再在 {0:,} 个实例上计算 95% 置信区间。区间重叠并不意味着没有差异，见“显著性检验”。</translation>
    </message>
    <message>
        <source>Contender</source>
        <translation>参比算法</translation>
    </message>
    <message>
        <source>No plot for what is the same in all instances: {0}.</source>
        <translation>在所有实例中都相同的因素不作图：{0}。</translation>
    </message>
    <message>
        <source>{0} against each size</source>
        <translation>{0} 随各规模因素的变化</translation>
    </message>
    <message>
        <source>{0:,} instance</source>
        <translation>{0:,} 个实例</translation>
    </message>
    <message>
        <source>{0:,} instances</source>
        <translation>{0:,} 个实例</translation>
    </message>
    <message>
        <source>{0:,} run</source>
        <translation>{0:,} 次运行</translation>
    </message>
    <message>
        <source>{0:,} runs</source>
        <translation>{0:,} 次运行</translation>
    </message>
    <message>
        <source>{0}: {1} × {2} × {3}, each of {4:g}·n·m ms.</source>
        <translation>{0}：{1} × {2} × {3}，每次 {4:g}·n·m 毫秒。</translation>
    </message>
    <message>
        <source>{0:,} contender</source>
        <translation>{0:,} 种参比算法</translation>
    </message>
    <message>
        <source>The schedule is at most {0}% above the best that keeps {1}.</source>
        <translation>此调度方案至多比保留{1}的最优方案高 {0}%。</translation>
    </message>
    <message>
        <source>The schedule is the best that keeps {0}.</source>
        <translation>此调度方案是保留{0}的最优方案。</translation>
    </message>
    <message>
        <source>{0:,} contenders</source>
        <translation>{0:,} 种参比算法</translation>
    </message>
    <message>
        <source>{0}: {1} × {2} × {3}. Each run ends at its initial solution: the best of the ω members, before any local search.</source>
        <translation>{0}：{1} × {2} × {3}。每次运行止于初始解，即局部搜索之前 ω 个个体中的最优者。</translation>
    </message>
    <message>
        <source>ARD is the mean of 100·(value − base)/base.</source>
        <translation>ARD（平均相对百分比偏差）是 100·(目标值 − 基准值)/基准值的平均值。</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>失败</translation>
    </message>
    <message>
        <source>Missing</source>
        <translation>缺失</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>基准值</translation>
    </message>
    <message>
        <source>RDI, the relative deviation index, is the mean of 100·(value − base)/(worst − base), which counts as 0 where the worst equals the base. The base is the best value, and the worst the highest, that any run here found for the instance.</source>
        <translation>RDI（相对偏差指数）是 100·(目标值 − 基准值)/(最差值 − 基准值)的平均值；最差值等于基准值时记为 0。基准值和最差值分别是本实验所有运行在该实例上得到的最好值和最大值。</translation>
    </message>
    <message>
        <source>The base is the instance’s reference value; below zero, the reference is beaten.</source>
        <translation>基准值是该实例的参考值；小于零表示优于参考值。</translation>
    </message>
    <message>
        <source>Unfinished: {0:,} of {1} missing.</source>
        <translation>尚未完成：{1}中还缺 {0:,} 次。</translation>
    </message>
    <message>
        <source>{0} failed, and no mean counts a failure: see Runs.</source>
        <translation>{0}失败，均不计入平均值，见“运行次数”。</translation>
    </message>
    <message>
        <source>Left out, with no result at all: {0}.</source>
        <translation>因没有任何结果而略去：{0}。</translation>
    </message>
    <message>
        <source>No percentage can be taken of a base of zero: {0}. All instances are therefore measured by RDI in place of ARD. It depends on the worst run, so it cannot be compared between campaigns.</source>
        <translation>基准值为零，无法计算百分比：{0}。因此所有实例都改用 RDI 而非 ARD 衡量。RDI 取决于最差的一次运行，不能在不同实验之间比较。</translation>
    </message>
    <message>
        <source>Left out: {0} on which not every contender has a result.</source>
        <translation>已略去 {0}，因为并非每种参比算法在其上都有结果。</translation>
    </message>
    <message>
        <source>The data are unbalanced: a contender has {0} to {1} runs on an instance. Every instance still weighs the same.</source>
        <translation>数据不均衡：每种参比算法在一个实例上有 {0} 至 {1} 次运行。各实例的权重仍然相同。</translation>
    </message>
    <message>
        <source>The runs come from different versions of the program: {0}.</source>
        <translation>这些运行来自程序的不同版本：{0}。</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>偏差</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>最差值</translation>
    </message>
    <message>
        <source>Compared</source>
        <translation>参与比较</translation>
    </message>
    <message>
        <source>A reference value is the base unless a run beats it.</source>
        <translation>有参考值时以参考值为基准值，除非某次运行优于它。</translation>
    </message>
    <message>
        <source>The base is the reference value for {0}, and otherwise the best value that any run here found for the instance.</source>
        <translation>有 {0}以参考值为基准值，其余实例以本实验所有运行找到的最好值为基准值。</translation>
    </message>
    <message>
        <source>The base is the best value that any run here found for the instance.</source>
        <translation>基准值是本实验所有运行在该实例上找到的最好值。</translation>
    </message>
    <message>
        <source>The failed runs, by cause.</source>
        <translation>失败的运行，按原因分类。</translation>
    </message>
    <message>
        <source>Two-sided Wilcoxon signed-rank tests, paired by instance, on the {0} of {1:,} instances. Holm’s correction is for {2}, at the 5% level. Wins are instances on which A has the lower {0}. A difference that is not significant may still exist.</source>
        <translation>对 {1:,} 个实例的 {0} 按实例配对，进行双侧 Wilcoxon 符号秩检验。对 {2}比较作 Holm 校正，显著性水平为 5%。“胜”是 A 的 {0} 较低的实例个数。差异不显著并不表示没有差异。</translation>
    </message>
    <message>
        <source>not significant</source>
        <translation>不显著</translation>
    </message>
    <message>
        <source>the frozen work</source>
        <translation>冻结工作</translation>
    </message>
    <message>
        <source>the frozen and started work</source>
        <translation>冻结和已开工的工作</translation>
    </message>
    <message>
        <source>the started work</source>
        <translation>已开工的工作</translation>
    </message>
    <message>
        <source>best with {0}</source>
        <translation>保留{0}时最优</translation>
    </message>
    <message>
        <source>A removed product also loses about one job in every β, to be put back one by one: 2 removes half.</source>
        <translation>被移除的产品中，大约每 β 个工件还会移除一个，再逐个插回：2 表示移除一半。</translation>
    </message>
    <message>
        <source>a study of initial solutions</source>
        <translation>初始解研究</translation>
    </message>
    <message>
        <source>a study of initial solutions takes only iig</source>
        <translation>初始解研究只接受 iig</translation>
    </message>
    <message>
        <source>{0} {1:d}</source>
        <translation>{1:d}年{0}</translation>
    </message>
    <message>
        <source>write {0} or {1}</source>
        <translation>请输入“{0}”或“{1}”</translation>
    </message>
    <message>
        <source>Start Date</source>
        <translation>开始日期</translation>
    </message>
    <message>
        <source>Shifts and Holidays</source>
        <translation>班次和节假日</translation>
    </message>
    <message>
        <source>Families and Changeovers</source>
        <translation>工件族和换型</translation>
    </message>
    <message>
        <source>Several Assembly Stations</source>
        <translation>多个装配工位</translation>
    </message>
    <message>
        <source>Interleaved Products</source>
        <translation>产品交错加工</translation>
    </message>
    <message>
        <source>Due Dates</source>
        <translation>交货期</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Product Quantities</source>
        <translation>产品数量</translation>
    </message>
    <message>
        <source>Job Quantities</source>
        <translation>工件数量</translation>
    </message>
    <message>
        <source>Set-up Times</source>
        <translation>准备时间</translation>
    </message>
    <message>
        <source>Release Times</source>
        <translation>投放时间</translation>
    </message>
    <message>
        <source>Allowed Factories</source>
        <translation>可用工厂</translation>
    </message>
    <message>
        <source>Slower or Faster Machines</source>
        <translation>机器快慢</translation>
    </message>
    <message>
        <source>Transport Times</source>
        <translation>运输时间</translation>
    </message>
    <message>
        <source>New Product Label…</source>
        <translation>新建产品标签…</translation>
    </message>
    <message>
        <source>New Job Label…</source>
        <translation>新建工件标签…</translation>
    </message>
    <message>
        <source>From \ to</source>
        <translation>从 \ 到</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>write a date, or +{0} for {0} {1} after the start</source>
        <translation>请输入日期，或用 +{0} 表示开始后 {0} {1}</translation>
    </message>
    <message>
        <source>{0} is a date, and the plant has no start; set one under Features</source>
        <translation>{0} 是日期，但尚未设置开始日期；请在“功能”中设置</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>取值</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>版本</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>instance</source>
        <translation>实例</translation>
    </message>
    <message>
        <source>seeds</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>{0:,} pair</source>
        <translation>{0:,} 对</translation>
    </message>
    <message>
        <source>{0:,} pairs</source>
        <translation>{0:,} 对</translation>
    </message>
    <message>
        <source>Only the leader’s pairs are listed; the CSV file has all.</source>
        <translation>这里只列出与领先者的比较，全部结果见 CSV 文件。</translation>
    </message>
    <message>
        <source>Pairs are tested among 2 to {0} contenders, and here there are results of {1:,}.</source>
        <translation>两两检验需要 2 至 {0} 种参比算法，而这里有结果的是 {1:,} 种。</translation>
    </message>
    <message>
        <source>Too few instances for a test. With {0} to compare, no difference can be significant on fewer than {1}, and {2}. More runs do not help: runs on one instance are not independent instances.</source>
        <translation>实例太少，无法检验。比较 {0}算法时，实例少于 {1} 个就不可能得出显著差异，而{2}。增加运行次数无济于事：同一实例上的多次运行不是相互独立的实例。</translation>
    </message>
    <message>
        <source>Wins</source>
        <translation>胜</translation>
    </message>
    <message>
        <source>Ties</source>
        <translation>平</translation>
    </message>
    <message>
        <source>Losses</source>
        <translation>负</translation>
    </message>
    <message>
        <source>Holm p</source>
        <translation>Holm p</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>ANOVA needs one result for each of the {0:,} combinations of {1}, and there are {2:,}.</source>
        <translation>方差分析要求 {1} 的 {0:,} 种组合各有一个结果，而现在有 {2:,} 个。</translation>
    </message>
    <message>
        <source>With only {0} {1}, all but very large effects go unnoticed.</source>
        <translation>只有 {0} 个{1}，仅能发现很大的效应。</translation>
    </message>
    <message>
        <source>An effect that is the same for every {0} has no error to be tested against.</source>
        <translation>对每个{0}都相同的效应没有可供检验的误差。</translation>
    </message>
    <message>
        <source>Sum of squares</source>
        <translation>平方和</translation>
    </message>
    <message>
        <source>df</source>
        <translation>自由度</translation>
    </message>
    <message>
        <source>Error squares</source>
        <translation>误差平方和</translation>
    </message>
    <message>
        <source>Error df</source>
        <translation>误差自由度</translation>
    </message>
    <message>
        <source>there is {0}</source>
        <translation>这里只有 {0} 个</translation>
    </message>
    <message>
        <source>there are {0}</source>
        <translation>这里只有 {0} 个</translation>
    </message>
    <message>
        <source>Main effects: the {0} at each value, averaged over the other parameters. The 95% confidence intervals leave out the differences between {1}.</source>
        <translation>主效应：各取值下的 {0}，已对其他参数取平均。95% 置信区间不含{1}之间的差异。</translation>
    </message>
    <message>
        <source>Main effects</source>
        <translation>主效应</translation>
    </message>
    <message>
        <source>Repeated-measures ANOVA over {0:,} {1}: each effect is tested against how it varies between {1}, with the Greenhouse–Geisser ε. Bold effects are significant at 5% after Holm’s correction.</source>
        <translation>对 {0:,} 个{1}作重复测量方差分析：每个效应以其在{1}间的变异为误差进行检验，并用 Greenhouse–Geisser ε 校正。粗体的效应经 Holm 校正后在 5% 水平上显著。</translation>
    </message>
    <message>
        <source>{0} is better</source>
        <translation>{0} 更优</translation>
    </message>
    <message>
        <source>There is one instance, so what follows holds for that instance alone.</source>
        <translation>只有一个实例，因此以下结论仅适用于该实例。</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>效应</translation>
    </message>
    <message>
        <source>too many ties</source>
        <translation>平局过多</translation>
    </message>
    <message>
        <source>Too few data for ANOVA: it needs two instances, or two whole runs of one.</source>
        <translation>数据太少，无法作方差分析：需要两个实例，或一个实例上的两轮完整运行。</translation>
    </message>
    <message>
        <source>Workers</source>
        <translation>工作进程</translation>
    </message>
    <message>
        <source>How many runs go on at once. Each needs a processor core to itself.</source>
        <translation>同时进行的运行个数。每个运行需独占一个处理器核心。</translation>
    </message>
    <message>
        <source>the instances are not those that the campaign names</source>
        <translation>这些实例不是该实验所列的实例</translation>
    </message>
    <message>
        <source>it claimed {0}, but its solution gives {1}</source>
        <translation>其报告的目标值是 {0}，而其解的目标值是 {1}</translation>
    </message>
    <message>
        <source>a worker has version {0} of DAPFSP Studio, and this is {1}; install the same everywhere</source>
        <translation>某个工作进程的 DAPFSP Studio 版本是 {0}，而这里是 {1}；请在各处安装同一版本</translation>
    </message>
    <message>
        <source>its solution breaks a rule: {0}</source>
        <translation>其解违反了规则：{0}</translation>
    </message>
    <message>
        <source>a report</source>
        <translation>生成报告</translation>
    </message>
    <message>
        <source>there is no such folder</source>
        <translation>没有这个文件夹</translation>
    </message>
    <message>
        <source>it is not a campaign&apos;s folder: it has no {0}</source>
        <translation>这不是实验的文件夹：其中没有 {0}</translation>
    </message>
    <message>
        <source>it is no longer the campaign&apos;s instance &quot;{0}&quot;</source>
        <translation>它已不再是该实验的实例“{0}”</translation>
    </message>
    <message>
        <source>it is not one of this campaign&apos;s runs</source>
        <translation>它不是本实验的运行</translation>
    </message>
    <message>
        <source>it is damaged; delete it, and its run is done again</source>
        <translation>该行已损坏；删除后会重新执行这次运行</translation>
    </message>
    <message>
        <source>contender</source>
        <translation>参比算法</translation>
    </message>
    <message>
        <source>Instances per group</source>
        <translation>每组实例数</translation>
    </message>
    <message>
        <source>How many instances to take from each of the paper&apos;s 18 groups.</source>
        <translation>从论文的 18 组实例中，每组选取多少个。</translation>
    </message>
    <message>
        <source>the run was stopped before its budget was spent</source>
        <translation>运行在用完时间预算之前被停止</translation>
    </message>
    <message>
        <source>shifts</source>
        <translation>班次</translation>
    </message>
    <message>
        <source>holidays</source>
        <translation>节假日</translation>
    </message>
    <message>
        <source>calendars</source>
        <translation>日历</translation>
    </message>
    <message>
        <source>downtimes</source>
        <translation>停机时段</translation>
    </message>
    <message>
        <source>it is never open: it has no shift on any day</source>
        <translation>它从不开工：任何一天都没有班次</translation>
    </message>
    <message>
        <source>{0} is not a clock time such as 06:30</source>
        <translation>{0} 不是 06:30 这样的时刻</translation>
    </message>
    <message>
        <source>a holiday is a whole day, and {0} has a time</source>
        <translation>节假日是一整天，而 {0} 带有时刻</translation>
    </message>
    <message>
        <source>it ends at {0}, before it begins at {1}</source>
        <translation>它结束于 {0}，早于开始时间 {1}</translation>
    </message>
    <message>
        <source>it must be an object with the keys {0}</source>
        <translation>它必须是含有键 {0} 的对象</translation>
    </message>
    <message>
        <source>there can be at most {0:,} {1}, not {2:,}</source>
        <translation>{1}最多 {0:,} 个，而不是 {2:,} 个</translation>
    </message>
    <message>
        <source>with a start, the &quot;time_unit&quot; must be &quot;s&quot; or &quot;min&quot;</source>
        <translation>有起始时间时，&quot;time_unit&quot; 必须是 &quot;s&quot; 或 &quot;min&quot;</translation>
    </message>
    <message>
        <source>they must be given by name</source>
        <translation>必须按名称给出</translation>
    </message>
    <message>
        <source>shifts are clock times, so the instance needs a &quot;start&quot;</source>
        <translation>班次是钟点时间，因此实例需要 &quot;start&quot;</translation>
    </message>
    <message>
        <source>there is no calendar {0}; the instance has {1}</source>
        <translation>没有日历 {0}；实例中有：{1}</translation>
    </message>
    <message>
        <source>shift {0}</source>
        <translation>班次 {0}</translation>
    </message>
    <message>
        <source>item {0}</source>
        <translation>第 {0} 项</translation>
    </message>
    <message>
        <source>the schedule and the instance have no job name in common</source>
        <translation>调度方案与实例没有相同的工件名称</translation>
    </message>
    <message>
        <source>Frozen, but with other {0}</source>
        <translation>已冻结，但{0}已更改</translation>
    </message>
    <message>
        <source>Frozen, but now in another product</source>
        <translation>已冻结，但现属于另一产品</translation>
    </message>
    <message>
        <source>Frozen, but with another assembly time</source>
        <translation>已冻结，但装配时间已更改</translation>
    </message>
    <message>
        <source>Frozen, but no longer there</source>
        <translation>已冻结，但已不存在</translation>
    </message>
    <message>
        <source>Removed from frozen products</source>
        <translation>已从冻结产品中移除</translation>
    </message>
    <message>
        <source>Added to frozen products, and frozen with them</source>
        <translation>已加入冻结产品，并随之冻结</translation>
    </message>
    <message>
        <source>Frozen, but moved out of a factory that is gone</source>
        <translation>已冻结，但已从被删除的工厂移出</translation>
    </message>
    <message>
        <source>Frozen products now finish at other times: {0}.</source>
        <translation>冻结产品的完工时间已改变：{0}。</translation>
    </message>
    <message>
        <source>{0} at {1} (was {2})</source>
        <translation>{0} 为 {1}（原为 {2}）</translation>
    </message>
    <message>
        <source>{0} added</source>
        <translation>新增 {0}</translation>
    </message>
    <message>
        <source>{0} removed</source>
        <translation>移除 {0}</translation>
    </message>
    <message>
        <source>{0} given to another product</source>
        <translation>{0}改属其他产品</translation>
    </message>
    <message>
        <source>{0:,} assembly time changed</source>
        <translation>{0:,} 个装配时间已更改</translation>
    </message>
    <message>
        <source>{0:,} assembly times changed</source>
        <translation>{0:,} 个装配时间已更改</translation>
    </message>
    <message>
        <source>{0} with other {1}</source>
        <translation>{0}的{1}已更改</translation>
    </message>
    <message>
        <source>{0} changed</source>
        <translation>{0}已更改</translation>
    </message>
    <message>
        <source>{0} is not a date such as 2027-01-04 or 2027-01-04T06:30</source>
        <translation>{0} 不是 2027-01-04 或 2027-01-04T06:30 这样的日期</translation>
    </message>
    <message>
        <source>{0} would need more than three decimals of a minute; leave out the seconds</source>
        <translation>{0} 换算成分钟会超过三位小数；请去掉秒</translation>
    </message>
    <message>
        <source>a clock time is local, in whole seconds and without a time zone</source>
        <translation>时刻应为本地时间，精确到整秒，且不带时区</translation>
    </message>
    <message>
        <source>it must be a number or a date</source>
        <translation>它必须是数字或日期</translation>
    </message>
    <message>
        <source>a moment must be within {0:,} time units of 0</source>
        <translation>时刻距 0 不能超过 {0:,} 个时间单位</translation>
    </message>
    <message>
        <source>{0} is a date, so the instance needs a &quot;start&quot;</source>
        <translation>{0} 是日期，因此实例需要 &quot;start&quot;</translation>
    </message>
    <message>
        <source>there is no such date or time as {0}</source>
        <translation>不存在日期或时刻 {0}</translation>
    </message>
    <message>
        <source>{0} on {1}</source>
        <translation>{0}（{1} 上）</translation>
    </message>
    <message>
        <source>the number of products must be from 1 to the number of jobs ({0:,}), not {1:,}</source>
        <translation>产品数必须在 1 到工件数（{0:,}）之间，不能是 {1:,}</translation>
    </message>
    <message>
        <source>the seed cannot be negative, as {0} is</source>
        <translation>随机种子不能是负数，而 {0} 是负数</translation>
    </message>
    <message>
        <source>the instance&apos;s name</source>
        <translation>实例的名称</translation>
    </message>
    <message>
        <source>the time unit</source>
        <translation>时间单位</translation>
    </message>
    <message>
        <source>product names</source>
        <translation>产品名称</translation>
    </message>
    <message>
        <source>machine names</source>
        <translation>机器名称</translation>
    </message>
    <message>
        <source>factory names</source>
        <translation>工厂名称</translation>
    </message>
    <message>
        <source>products</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>times</source>
        <translation>加工时间</translation>
    </message>
    <message>
        <source>product colours</source>
        <translation>产品颜色</translation>
    </message>
    <message>
        <source>the start</source>
        <translation>起始时间</translation>
    </message>
    <message>
        <source>interleaved products</source>
        <translation>产品混排</translation>
    </message>
    <message>
        <source>several assembly stations</source>
        <translation>多个装配工位</translation>
    </message>
    <message>
        <source>the assembly&apos;s calendar</source>
        <translation>装配日历</translation>
    </message>
    <message>
        <source>families</source>
        <translation>工件族</translation>
    </message>
    <message>
        <source>changeovers</source>
        <translation>换型时间</translation>
    </message>
    <message>
        <source>downtime</source>
        <translation>停机</translation>
    </message>
    <message>
        <source>time factors</source>
        <translation>时间系数</translation>
    </message>
    <message>
        <source>transport times</source>
        <translation>运输时间</translation>
    </message>
    <message>
        <source>factories&apos; calendars</source>
        <translation>工厂日历</translation>
    </message>
    <message>
        <source>due dates</source>
        <translation>交货期</translation>
    </message>
    <message>
        <source>weights</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>product quantities</source>
        <translation>产品数量</translation>
    </message>
    <message>
        <source>product labels</source>
        <translation>产品标签</translation>
    </message>
    <message>
        <source>skipped machines</source>
        <translation>跳过的机器</translation>
    </message>
    <message>
        <source>job quantities</source>
        <translation>工件批量</translation>
    </message>
    <message>
        <source>set-up times</source>
        <translation>准备时间</translation>
    </message>
    <message>
        <source>release times</source>
        <translation>投放时间</translation>
    </message>
    <message>
        <source>job families</source>
        <translation>工件所属的族</translation>
    </message>
    <message>
        <source>allowed factories</source>
        <translation>允许的工厂</translation>
    </message>
    <message>
        <source>job labels</source>
        <translation>工件标签</translation>
    </message>
    <message>
        <source>instance name</source>
        <translation>实例名称</translation>
    </message>
    <message>
        <source>time unit</source>
        <translation>时间单位</translation>
    </message>
    <message>
        <source>the number of factories must be a whole number</source>
        <translation>工厂数必须是整数</translation>
    </message>
    <message>
        <source>job</source>
        <translation>工件</translation>
    </message>
    <message>
        <source>product</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>machine</source>
        <translation>机器</translation>
    </message>
    <message>
        <source>factory</source>
        <translation>工厂</translation>
    </message>
    <message>
        <source>jobs</source>
        <translation>工件</translation>
    </message>
    <message>
        <source>machines</source>
        <translation>机器</translation>
    </message>
    <message>
        <source>factories</source>
        <translation>工厂</translation>
    </message>
    <message>
        <source>{0:,} {1}</source>
        <translation>{0:,} 个{1}</translation>
    </message>
    <message>
        <source>operations (jobs × machines)</source>
        <translation>工序（工件 × 机器）</translation>
    </message>
    <message>
        <source>the number of {0} must be from 1 to {1:,}, not {2:,}</source>
        <translation>{0}的数量必须在 1 到 {1:,} 之间，不能是 {2:,}</translation>
    </message>
    <message>
        <source>{0} and {1:,} more</source>
        <translation>{0} 及另外 {1:,} 个</translation>
    </message>
    <message>
        <source>, </source>
        <translation>、</translation>
    </message>
    <message>
        <source>a name must be text</source>
        <translation>名称必须是文本</translation>
    </message>
    <message>
        <source>a name cannot be empty</source>
        <translation>名称不能为空</translation>
    </message>
    <message>
        <source>a name cannot start or end with a space</source>
        <translation>名称不能以空格开头或结尾</translation>
    </message>
    <message>
        <source>a name can have at most {0} characters</source>
        <translation>名称最多只能有 {0} 个字符</translation>
    </message>
    <message>
        <source>a name cannot hold a line break, a tab or another control character</source>
        <translation>名称不能包含换行符、制表符或其他控制字符</translation>
    </message>
    <message>
        <source>there are {0:,} {1} names where {2:,} are needed</source>
        <translation>有 {0:,} 个{1}名称，但需要 {2:,} 个</translation>
    </message>
    <message>
        <source>the {0} name &quot;{1}&quot; is used more than once</source>
        <translation>{0}名称“{1}”重复</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not one of {1}</source>
        <translation>“{0}”不是 {1} 之一</translation>
    </message>
    <message>
        <source>Total flowtime</source>
        <translation>总流经时间</translation>
    </message>
    <message>
        <source>The sum of the products&apos; finishing times.</source>
        <translation>各产品完工时间之和。</translation>
    </message>
    <message>
        <source>Makespan</source>
        <translation>最大完工时间</translation>
    </message>
    <message>
        <source>When the last product is finished.</source>
        <translation>最后一个产品的完工时间。</translation>
    </message>
    <message>
        <source>Total tardiness</source>
        <translation>总拖期</translation>
    </message>
    <message>
        <source>The sum of the products&apos; times past their due dates, each times its weight.</source>
        <translation>各产品超过交货期的时间乘以其权重之和。</translation>
    </message>
    <message>
        <source>it must be a whole number from {0:,} to {1:,}</source>
        <translation>它必须是 {0:,} 到 {1:,} 之间的整数</translation>
    </message>
    <message>
        <source>a factor must be from 0.001 to {0:,}, with at most three decimals</source>
        <translation>系数必须在 0.001 到 {0:,} 之间，最多三位小数</translation>
    </message>
    <message>
        <source>the job skips this machine, so it cannot have a time there</source>
        <translation>该工件跳过此机器，因此不能有加工时间</translation>
    </message>
    <message>
        <source>it skips every machine, and must visit at least one</source>
        <translation>它跳过了所有机器，但至少要经过一台</translation>
    </message>
    <message>
        <source>changeover times</source>
        <translation>换型时间</translation>
    </message>
    <message>
        <source>from {0} to {1}</source>
        <translation>从 {0} 到 {1}</translation>
    </message>
    <message>
        <source>it must be true or false</source>
        <translation>它必须是 true 或 false</translation>
    </message>
    <message>
        <source>{0} is listed twice</source>
        <translation>{0} 列出了两次</translation>
    </message>
    <message>
        <source>there is no family {0}; the instance has {1}</source>
        <translation>没有工件族 {0}；实例中有：{1}</translation>
    </message>
    <message>
        <source>it must be one time, or a matrix with a row and a column for each family</source>
        <translation>它必须是一个时间，或每个工件族各占一行一列的矩阵</translation>
    </message>
    <message>
        <source>the matrix has {0:,} rows for {1:,} families</source>
        <translation>矩阵有 {0:,} 行，而工件族有 {1:,} 个</translation>
    </message>
    <message>
        <source>there are {0:,} times for {1:,} families</source>
        <translation>有 {0:,} 个时间，而工件族有 {1:,} 个</translation>
    </message>
    <message>
        <source>no factory can make it</source>
        <translation>没有工厂能加工它</translation>
    </message>
    <message>
        <source>they must be given by heading</source>
        <translation>必须按标题给出</translation>
    </message>
    <message>
        <source>a label must be one line of text, of at most {0:,} characters</source>
        <translation>标签必须是一行文本，最多 {0:,} 个字符</translation>
    </message>
    <message>
        <source>it must be a list of numbers</source>
        <translation>它必须是数字列表</translation>
    </message>
    <message>
        <source>from {0}</source>
        <translation>从 {0}</translation>
    </message>
    <message>
        <source>labels</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>{0} on {1} in {2}</source>
        <translation>{2} 的 {1} 上的 {0}</translation>
    </message>
    <message>
        <source>Work that had started has to move: {0}.</source>
        <translation>已开工的任务不得不移动：{0}。</translation>
    </message>
    <message>
        <source>now</source>
        <translation>当前时刻</translation>
    </message>
    <message>
        <source>the number of frozen products must be a whole number from 0 to {0:,}</source>
        <translation>冻结产品数必须是 0 到 {0:,} 之间的整数</translation>
    </message>
    <message>
        <source>the times are so large that the total flowtime could pass 2^63 and stop being exact; use a larger time unit or fewer decimals</source>
        <translation>时间过大，总流经时间可能超过 2^63 而不再精确；请使用更大的时间单位或更少的小数位</translation>
    </message>
    <message>
        <source>the plan would take more than {0} years; check the times, the shifts and the dates</source>
        <translation>计划将超过 {0} 年；请检查时间、班次和日期</translation>
    </message>
    <message>
        <source>it has started in {0}, and must stay there</source>
        <translation>它已在 {0} 开工，必须留在那里</translation>
    </message>
    <message>
        <source>the product order</source>
        <translation>产品顺序</translation>
    </message>
    <message>
        <source>the factories</source>
        <translation>各工厂</translation>
    </message>
    <message>
        <source>{0} is missing from {1}</source>
        <translation>{1}中缺少{0}</translation>
    </message>
    <message>
        <source>there are {0} job lists for {1} factories</source>
        <translation>有 {1} 个工厂，却有 {0} 个工件列表</translation>
    </message>
    <message>
        <source>it cannot be made in {0}</source>
        <translation>它不能在 {0} 加工</translation>
    </message>
    <message>
        <source>job {0} comes before {1}, against the product order</source>
        <translation>工件 {0} 排在 {1} 之前，与产品顺序不符</translation>
    </message>
    <message>
        <source>there is no {0} number {1}</source>
        <translation>没有编号为 {1} 的{0}</translation>
    </message>
    <message>
        <source>{0} appears {1} times in {2}</source>
        <translation>{0} 在{2}中出现了 {1} 次</translation>
    </message>
    <message>
        <source>a solution is a list of product numbers, and lists of job numbers</source>
        <translation>解由一个产品编号列表和若干工件编号列表组成</translation>
    </message>
    <message>
        <source>the objective {0}</source>
        <translation>优化目标 {0}</translation>
    </message>
    <message>
        <source>{0} does not support {1}</source>
        <translation>{0} 不支持{1}</translation>
    </message>
    <message>
        <source>{0} cannot hold {1}; a .json file keeps everything</source>
        <translation>{0} 无法保存{1}；.json 文件可保存全部内容</translation>
    </message>
    <message>
        <source>a time is needed; use 0 where there is no work</source>
        <translation>需要填写时间；无需加工时请填 0</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a number</source>
        <translation>“{0}”不是数字</translation>
    </message>
    <message>
        <source>the time is not a number</source>
        <translation>时间不是数字</translation>
    </message>
    <message>
        <source>the time {0} is negative</source>
        <translation>时间 {0} 是负数</translation>
    </message>
    <message>
        <source>the time {0} is above the limit of {1:,}</source>
        <translation>时间 {0} 超过了上限 {1:,}</translation>
    </message>
    <message>
        <source>there is no {0}; the instance has {1}</source>
        <translation>没有{0}；实例中有：{1}</translation>
    </message>
    <message>
        <source>the {0} must be a table of numbers, with rows of one length</source>
        <translation>{0}必须是各行等长的数字表格</translation>
    </message>
    <message>
        <source>there are {1}, but the {0} are given for {2}</source>
        <translation>共有 {1}，但给出的{0}对应 {2}</translation>
    </message>
    <message>
        <source>there is no product number {0:g}</source>
        <translation>没有编号为 {0:g} 的产品</translation>
    </message>
    <message>
        <source>a time unit can have at most {0} characters</source>
        <translation>时间单位最多 {0} 个字符</translation>
    </message>
    <message>
        <source>it must be a list</source>
        <translation>它必须是列表</translation>
    </message>
    <message>
        <source>{0} is more than {1} years after the start</source>
        <translation>{0} 距起始时间超过 {1} 年</translation>
    </message>
    <message>
        <source>{0} could be a number or a date; write a date as {1}</source>
        <translation>{0} 既可能是数字也可能是日期；日期请写成 {1}</translation>
    </message>
    <message>
        <source>the {0} must be a list of numbers</source>
        <translation>{0}必须是数字列表</translation>
    </message>
    <message>
        <source>it has no jobs</source>
        <translation>它没有工件</translation>
    </message>
    <message>
        <source>a colour is written as #rrggbb</source>
        <translation>颜色应写作 #rrggbb</translation>
    </message>
    <message>
        <source>the {0} must be a list</source>
        <translation>{0}必须是列表</translation>
    </message>
    <message>
        <source>no other algorithm can make this run either</source>
        <translation>其他算法也无法完成此次运行</translation>
    </message>
    <message>
        <source>Population ω</source>
        <translation>种群规模 ω</translation>
    </message>
    <message>
        <source>How many schedules are kept and improved side by side. More explore more widely, and each improves more slowly.</source>
        <translation>同时保留并改进的调度方案个数。越多则搜索范围越广，但每个方案改进得越慢。</translation>
    </message>
    <message>
        <source>Products removed d</source>
        <translation>移除产品数 d</translation>
    </message>
    <message>
        <source>How many products each iteration takes out and puts back. More make bigger changes, and slower iterations.</source>
        <translation>每次迭代移除并重新插入的产品个数。越多则变化越大，迭代也越慢。</translation>
    </message>
    <message>
        <source>Job divisor β</source>
        <translation>工件除数 β</translation>
    </message>
    <message>
        <source>Random moves</source>
        <translation>随机移动次数</translation>
    </message>
    <message>
        <source>How many products, and as many jobs, move at random to make a new schedule from an old one.</source>
        <translation>由旧方案生成新方案时，随机移动的产品个数；工件也移动同样多个。</translation>
    </message>
    <message>
        <source>IIG+</source>
        <translation>IIG+</translation>
    </message>
    <message>
        <source>The best choice for most shops. It adds annealing to IIG, chooses each job&apos;s factory freely, and works where the assembly station waits.</source>
        <translation>适合大多数车间的首选算法。它在 IIG 中加入模拟退火，自由选择每个工件的工厂，并着重改进装配机等待之处。</translation>
    </message>
    <message>
        <source>IIG (as published)</source>
        <translation>IIG（论文原版）</translation>
    </message>
    <message>
        <source>Improved iterated greedy, by Dong and Wang. It keeps a few schedules, and again and again takes one partly apart and rebuilds it.</source>
        <translation>董海、王志彬提出的改进迭代贪婪算法。它保留若干调度方案，反复对其中之一进行破坏和重构。</translation>
    </message>
    <message>
        <source>Exact (CP-SAT)</source>
        <translation>精确求解（CP-SAT）</translation>
    </message>
    <message>
        <source>Starts from a good schedule, and searches until it has proven which is the best. For up to about 15 jobs. Needs OR-Tools.</source>
        <translation>从一个较好的调度方案出发，一直搜索到证明最优为止。适用于约 15 个工件以内。需要 OR-Tools。</translation>
    </message>
    <message>
        <source>MILP (as published)</source>
        <translation>MILP（论文原版）</translation>
    </message>
    <message>
        <source>The mixed-integer model of Dong and Wang. It also proves which schedule is the best, but more slowly: for up to about 10 jobs. Needs OR-Tools.</source>
        <translation>董海、王志彬的混合整数模型。它也能证明最优，但速度较慢，适用于约 10 个工件以内。需要 OR-Tools。</translation>
    </message>
    <message>
        <source>IG</source>
        <translation>IG</translation>
    </message>
    <message>
        <source>A rival of IIG, reimplemented: plain iterated greedy. It rebuilds one schedule again and again, and sometimes goes on from a worse one.</source>
        <translation>重新实现的对比算法：基本迭代贪婪算法。它反复重构一个调度方案，有时也接受较差的方案继续搜索。</translation>
    </message>
    <message>
        <source>GILS</source>
        <translation>GILS</translation>
    </message>
    <message>
        <source>A rival of IIG, reimplemented: group iterated local search. It shakes one of a few schedules, improves it, and keeps it if it is better.</source>
        <translation>重新实现的对比算法：种群迭代局部搜索算法。它扰动若干调度方案之一并加以改进，若更好则保留。</translation>
    </message>
    <message>
        <source>GIGA</source>
        <translation>GIGA</translation>
    </message>
    <message>
        <source>A rival of IIG, reimplemented: groupthink iterated greedy, from which IIG descends. It starts from Palmer’s job order.</source>
        <translation>重新实现的对比算法：基于群体思维的迭代贪婪算法，是 IIG 的前身。它以 Palmer 工件排序为起点。</translation>
    </message>
    <message>
        <source>HDIWO</source>
        <translation>HDIWO</translation>
    </message>
    <message>
        <source>A rival of IIG, reimplemented: invasive weed optimisation. Better schedules sow more variants, and the best survive.</source>
        <translation>重新实现的对比算法：入侵杂草优化算法。越好的调度方案产生越多的变体，最好的得以存活。</translation>
    </message>
    <message>
        <source>HBBO</source>
        <translation>HBBO</translation>
    </message>
    <message>
        <source>A rival of IIG, reimplemented: hybrid biogeography-based optimisation. Worse schedules move towards the product orders of better ones.</source>
        <translation>重新实现的对比算法：混合生物地理学优化算法。较差的调度方案向较好方案的产品序列靠拢。</translation>
    </message>
    <message>
        <source>CMA</source>
        <translation>CMA</translation>
    </message>
    <message>
        <source>A rival of IIG, reimplemented: the competitive memetic algorithm. Schedules on a ring compete with their neighbours, and the losers learn from the winners.</source>
        <translation>重新实现的对比算法：竞争模因算法。环上的调度方案与相邻方案竞争，败者向胜者学习。</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; does not support {1}; {2}</source>
        <translation>“{0}”不支持{1}；{2}</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; cannot keep frozen products; {1}</source>
        <translation>“{0}”无法保留已冻结的产品；{1}</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; cannot keep work that has started; {1}</source>
        <translation>“{0}”无法保留已开始的作业；{1}</translation>
    </message>
    <message>
        <source>choose another algorithm, such as &quot;{0}&quot;</source>
        <translation>请选择其他算法，例如“{0}”</translation>
    </message>
    <message>
        <source>Random start</source>
        <translation>随机初始化</translation>
    </message>
    <message>
        <source>1 starts from random schedules in place of CDS-NEH, to measure what that start is worth.</source>
        <translation>设为 1 时以随机调度方案代替 CDS-NEH 作为初始解，用于衡量该初始化方法的作用。</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>温度</translation>
    </message>
    <message>
        <source>How readily a worse schedule is accepted. At 0, none is.</source>
        <translation>接受较差调度方案的难易程度。为 0 时一概不接受。</translation>
    </message>
    <message>
        <source>A removed product also loses jobs: the mean number in a product, divided by β.</source>
        <translation>被移除的产品还会移除若干工件，个数为每个产品的平均工件数除以 β。</translation>
    </message>
    <message>
        <source>First plants</source>
        <translation>初始杂草数</translation>
    </message>
    <message>
        <source>How many schedules there are at the start, up to the most plants.</source>
        <translation>开始时的调度方案个数，不超过最大杂草数。</translation>
    </message>
    <message>
        <source>Most plants</source>
        <translation>最大杂草数</translation>
    </message>
    <message>
        <source>How many survive a generation.</source>
        <translation>每一代存活的个数。</translation>
    </message>
    <message>
        <source>Most seeds</source>
        <translation>最大种子数</translation>
    </message>
    <message>
        <source>How many variants the best plant sows in a generation. The worst sows one.</source>
        <translation>最好的杂草每一代产生的变体个数。最差的只产生一个。</translation>
    </message>
    <message>
        <source>Mutation chance</source>
        <translation>变异概率</translation>
    </message>
    <message>
        <source>The chance that a schedule has one product’s jobs ordered anew in a generation.</source>
        <translation>每一代中，调度方案的某个产品的工件被重新排序的概率。</translation>
    </message>
    <message>
        <source>it must be a Schedule or a Result</source>
        <translation>必须是 Schedule 或 Result</translation>
    </message>
    <message>
        <source>there is no initial schedule whose products could be frozen</source>
        <translation>没有初始调度方案，因此没有可冻结的产品</translation>
    </message>
    <message>
        <source>there is no initial schedule that says what has started</source>
        <translation>没有初始调度方案，无法得知哪些作业已开始</translation>
    </message>
    <message>
        <source>it must be a whole number from {0:,.15g} to {1:,.15g}, not {2}</source>
        <translation>必须是 {0:,.15g} 到 {1:,.15g} 之间的整数，而不是 {2}</translation>
    </message>
    <message>
        <source>it must be a number from {0:,.15g} to {1:,.15g}, not {2}</source>
        <translation>必须是 {0:,.15g} 到 {1:,.15g} 之间的数，而不是 {2}</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>时间上限</translation>
    </message>
    <message>
        <source>Stop after this many seconds. Compiling and pauses do not count.</source>
        <translation>经过这么多秒后停止。编译和暂停的时间不计在内。</translation>
    </message>
    <message>
        <source>algorithm</source>
        <translation>算法</translation>
    </message>
    <message>
        <source>{0} has no parameter &quot;{1}&quot;; it has {2}</source>
        <translation>{0} 没有参数“{1}”；它的参数有 {2}</translation>
    </message>
    <message>
        <source>{0} has no parameter &quot;{1}&quot;; it has none</source>
        <translation>{0} 没有参数“{1}”；它没有任何参数</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>迭代次数</translation>
    </message>
    <message>
        <source>Stop after this many iterations on each thread. The same seed and iteration limit give the same schedule.</source>
        <translation>每个线程迭代这么多次后停止。随机种子和迭代次数上限相同时，得到的调度方案也相同。</translation>
    </message>
    <message>
        <source>No improvement for</source>
        <translation>无改进时长</translation>
    </message>
    <message>
        <source>Stop once this many seconds have passed without a better schedule.</source>
        <translation>连续这么多秒没有找到更好的调度方案就停止。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Starts the random choices. Another seed searches along another path.</source>
        <translation>随机选择的起点。换一个种子，搜索路径就会不同。</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>线程数</translation>
    </message>
    <message>
        <source>How many searches run at once. Each keeps one processor core busy.</source>
        <translation>同时进行的搜索个数。每个搜索占用一个处理器核心。</translation>
    </message>
</context>
<context>
    <name>dialogs</name>
    <message>
        <source>“{0}” already exists.</source>
        <translation>“{0}”已存在。</translation>
    </message>
    <message>
        <source>Replacing it loses what it holds.</source>
        <translation>替换后，其中的内容将会丢失。</translation>
    </message>
    <message>
        <source>Choose Another Name…</source>
        <translation>另选名称…</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
</context>
</TS>
