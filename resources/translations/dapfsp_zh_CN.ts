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
        <source>Rows added at the end: {0:,}.</source>
        <translation>已在末尾添加 {0:,} 行。</translation>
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
        <source>only times and colours can be cleared; Remove (Ctrl+Del) takes rows</source>
        <translation>只能清除时间和颜色；要删除行，请用“删除”（Ctrl+Del）</translation>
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
    <name>Board</name>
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
    <name>Cards</name>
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
        <source>Which product does {0} belong to?</source>
        <translation>{0} 属于哪个产品？</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
</context>
<context>
    <name>Causes</name>
    <message>
        <source>a time is needed; use 0 where there is no work</source>
        <translation>需要填写时间；无需加工时请填 0</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a number</source>
        <translation>“{0}”不是数字</translation>
    </message>
    <message>
        <source>a number is needed</source>
        <translation>需要输入数字</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; is not a whole number</source>
        <translation>“{0}”不是整数</translation>
    </message>
    <message>
        <source>&quot;{0}&quot; could have thousands or decimals; write {1} or {2}</source>
        <translation>“{0}”中的符号可能是千位分隔符，也可能是小数点；请写成 {1} 或 {2}</translation>
    </message>
    <message>
        <source>the time {0} is negative</source>
        <translation>时间 {0} 是负数</translation>
    </message>
    <message>
        <source>the time {0} is above the limit of {1}</source>
        <translation>时间 {0} 超过了上限 {1}</translation>
    </message>
    <message>
        <source>the time {0} has more than three decimals</source>
        <translation>时间 {0} 的小数超过三位</translation>
    </message>
    <message>
        <source>a name cannot be empty</source>
        <translation>名称不能为空</translation>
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
        <source>the number of products must be from 1 to the number of jobs ({0}), not {1}</source>
        <translation>产品数必须在 1 到工件数（{0}）之间，不能是 {1}</translation>
    </message>
    <message>
        <source>another job is already named &quot;{0}&quot;</source>
        <translation>已有名为“{0}”的工件</translation>
    </message>
    <message>
        <source>an instance needs at least one job</source>
        <translation>实例至少需要一个工件</translation>
    </message>
    <message>
        <source>another product is already named &quot;{0}&quot;</source>
        <translation>已有名为“{0}”的产品</translation>
    </message>
    <message>
        <source>an instance needs at least one product</source>
        <translation>实例至少需要一个产品</translation>
    </message>
    <message>
        <source>another machine is already named &quot;{0}&quot;</source>
        <translation>已有名为“{0}”的机器</translation>
    </message>
    <message>
        <source>an instance needs at least one machine</source>
        <translation>实例至少需要一台机器</translation>
    </message>
    <message>
        <source>another factory is already named &quot;{0}&quot;</source>
        <translation>已有名为“{0}”的工厂</translation>
    </message>
    <message>
        <source>an instance needs at least one factory</source>
        <translation>实例至少需要一个工厂</translation>
    </message>
    <message>
        <source>{0}.</source>
        <translation>{0}。</translation>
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
        <source>Kept as {0} on the Compare page.</source>
        <translation>已在“比较”页保留为{0}。</translation>
    </message>
</context>
<context>
    <name>ConvergencePosters</name>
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
        <source>Best total flowtime</source>
        <translation>最好的总流经时间</translation>
    </message>
    <message>
        <source>Best makespan</source>
        <translation>最好的最大完工时间</translation>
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
    <message>
        <source>at most {}% above optimal</source>
        <translation>至多比最优值高 {}%</translation>
    </message>
    <message>
        <source>optimal</source>
        <translation>最优</translation>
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
    <name>EditActions</name>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>Shop</source>
        <translation>车间</translation>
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
        <source>Workbook (*.xlsx)</source>
        <translation>工作簿 (*.xlsx)</translation>
    </message>
    <message>
        <source>Operations as CSV (*.csv)</source>
        <translation>工序 CSV 表 (*.csv)</translation>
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
        <source>LP model (*.lp)</source>
        <translation>LP 模型 (*.lp)</translation>
    </message>
    <message>
        <source>MPS model (*.mps)</source>
        <translation>MPS 模型 (*.mps)</translation>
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
        <source>PDF document (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>PNG picture (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG 矢量图 (*.svg)</translation>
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
    <name>FactoryTable</name>
    <message>
        <source>Factory</source>
        <translation>工厂</translation>
    </message>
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
        <source>Tables, instances and schedules (*.xlsx *.xlsm *.csv *.tsv *.json *.txt)</source>
        <translation>表格、实例和调度方案 (*.xlsx *.xlsm *.csv *.tsv *.json *.txt)</translation>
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
        <source>{0} (frozen)</source>
        <translation>{0}（已冻结）</translation>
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
        <source>Frozen</source>
        <translation>已冻结</translation>
    </message>
</context>
<context>
    <name>GanttPosters</name>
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
        <source>A &lt;b&gt;schedule&lt;/b&gt; gives the order of the products, and each job’s factory and turn. &lt;b&gt;Total flowtime&lt;/b&gt; is the sum of the products’ finish times, and &lt;b&gt;makespan&lt;/b&gt; is the last of them. The solver makes one of the two small.</source>
        <translation>&lt;b&gt;调度方案&lt;/b&gt;给出产品的顺序，以及每个工件的工厂和加工次序。&lt;b&gt;总流经时间&lt;/b&gt;是各产品完工时间之和，&lt;b&gt;最大完工时间&lt;/b&gt;是其中最晚的一个。求解器使两者之一尽量小。</translation>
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
        <source>Press &lt;b&gt;Save&lt;/b&gt; to keep it. &lt;b&gt;File ▸ Export Schedule&lt;/b&gt; writes each factory’s dispatch list.</source>
        <translation>点击&lt;b&gt;保存&lt;/b&gt;以保存方案。&lt;b&gt;文件 ▸ 导出调度方案&lt;/b&gt;可生成各工厂的派工单。</translation>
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
        <source>Take in a rush order</source>
        <translation>插入紧急订单</translation>
    </message>
    <message>
        <source>Edit the instance, and press Continue.</source>
        <translation>编辑实例，然后点击“继续优化”。</translation>
    </message>
    <message>
        <source>Keep work that has begun</source>
        <translation>保持已开工的工作不变</translation>
    </message>
    <message>
        <source>Set Frozen products in the toolbar.</source>
        <translation>在工具栏中设置“冻结产品数”。</translation>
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
        <source>Try more or fewer factories</source>
        <translation>尝试增减工厂</translation>
    </message>
    <message>
        <source>Go to the What If page.</source>
        <translation>转到“假设分析”页。</translation>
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
    <name>HelpActions</name>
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
        <source>&amp;Factories</source>
        <translation>工厂数(&amp;F)</translation>
    </message>
    <message>
        <source>One row a job. Machines run from left to right.</source>
        <translation>每行一个工件。机器按从左到右的顺序加工。</translation>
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
        <source>The table cannot be imported yet</source>
        <translation>此表格暂时无法导入</translation>
    </message>
</context>
<context>
    <name>InstanceEditor</name>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>days</source>
        <translation>天</translation>
    </message>
    <message>
        <source>The time unit, for charts and exports. It converts nothing.</source>
        <translation>用于图表和导出的时间单位，不做任何换算。</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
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
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Factories</source>
        <translation>工厂</translation>
    </message>
    <message>
        <source>Time unit</source>
        <translation>时间单位</translation>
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
        <source>Rename the Instance</source>
        <translation>重命名实例</translation>
    </message>
    <message>
        <source>Set the Time Unit</source>
        <translation>设置时间单位</translation>
    </message>
    <message>
        <source>Set the Factory Count</source>
        <translation>设置工厂数</translation>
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
    <name>InstanceTable</name>
    <message>
        <source>Rename {0}</source>
        <translation>重命名 {0}</translation>
    </message>
    <message>
        <source>{0} and {1:,} more</source>
        <translation>{0} 及另外 {1:,} 个</translation>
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
        <source>Job</source>
        <translation>工件</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>产品</translation>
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
        <source>Choose a New Folder for the Campaign</source>
        <translation>为实验选择一个新文件夹</translation>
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
    <name>Lines</name>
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
    <name>MachineTable</name>
    <message>
        <source>Machine, in route order</source>
        <translation>机器（按工艺路线）</translation>
    </message>
    <message>
        <source>Total work</source>
        <translation>总加工时间</translation>
    </message>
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
        <source>Convergence</source>
        <translation>收敛曲线</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>调度方案</translation>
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
        <source>Convergence and Results</source>
        <translation>收敛曲线与结果</translation>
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
        <source>Total flowtime</source>
        <translation>总流经时间</translation>
    </message>
    <message>
        <source>Makespan</source>
        <translation>最大完工时间</translation>
    </message>
    <message>
        <source>What to make small. Total flowtime is the sum of the products’ finish times, so it gets products out early on average. Makespan is the time when the last one is finished.</source>
        <translation>要最小化的指标。总流经时间是各产品完工时间之和，使产品平均而言尽早完工。最大完工时间是最后一个产品的完工时间。</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>Objective</source>
        <translation>优化目标</translation>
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
    <message>
        <source>A run ends at the first limit that it meets.</source>
        <translation>满足任一停止条件即结束运行。</translation>
    </message>
</context>
<context>
    <name>Poster</name>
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
        <source>{0} (at most {1}% above optimal)</source>
        <translation>{0}（至多比最优值高 {1}%）</translation>
    </message>
    <message>
        <source>{0} (optimal)</source>
        <translation>{0}（最优）</translation>
    </message>
    <message>
        <source>and {0:,} more</source>
        <translation>及另外 {0:,} 个</translation>
    </message>
    <message>
        <source>the printer reports an error</source>
        <translation>打印机报告了错误</translation>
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
        <source>Skip</source>
        <translation>跳过</translation>
    </message>
</context>
<context>
    <name>ProductTable</name>
    <message>
        <source>Product</source>
        <translation>产品</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Assembly time</source>
        <translation>装配时间</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>工件数</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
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
    <message>
        <source>Click a product to bring it out in the chart.</source>
        <translation>点击产品，可在图中突出显示。</translation>
    </message>
    <message>
        <source>When the product’s last job leaves its factory.</source>
        <translation>该产品的最后一个工件离开工厂的时间。</translation>
    </message>
    <message>
        <source>When its assembly starts.</source>
        <translation>开始装配的时间。</translation>
    </message>
    <message>
        <source>When its assembly ends.</source>
        <translation>装配结束的时间。</translation>
    </message>
    <message>
        <source>How long its finished jobs wait for the station: start minus ready.</source>
        <translation>工件齐套后等待装配机的时长：开始时间减去齐套时间。</translation>
    </message>
    <message>
        <source>Ready</source>
        <translation>齐套</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>完工</translation>
    </message>
    <message>
        <source>Wait</source>
        <translation>等待</translation>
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
    <name>Report</name>
    <message>
        <source>Summary</source>
        <translation>概要</translation>
    </message>
    <message>
        <source>ARD by Group</source>
        <translation>各组 ARD</translation>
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
        <source>Runs</source>
        <translation>运行情况</translation>
    </message>
    <message>
        <source>Contender</source>
        <translation>参比算法</translation>
    </message>
    <message>
        <source>ARD from</source>
        <translation>ARD 下限</translation>
    </message>
    <message>
        <source>ARD to</source>
        <translation>ARD 上限</translation>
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
        <source>Finding</source>
        <translation>结论</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>取值</translation>
    </message>
    <message>
        <source>Effect</source>
        <translation>效应</translation>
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
        <source>Cause</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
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
        <source>A is better</source>
        <translation>A 更优</translation>
    </message>
    <message>
        <source>B is better</source>
        <translation>B 更优</translation>
    </message>
    <message>
        <source>too many ties</source>
        <translation>平局过多</translation>
    </message>
    <message>
        <source>not shown</source>
        <translation>未见显著差异</translation>
    </message>
    <message>
        <source>Parameters of {0}</source>
        <translation>{0} 的参数</translation>
    </message>
    <message>
        <source>Total flowtime: {0} instance(s) × {1} contender(s) × {2} run(s), each of {3}·n·m ms.</source>
        <translation>总流经时间：{0} 个实例 × {1} 种参比算法 × {2} 次运行，每次 {3}·n·m 毫秒。</translation>
    </message>
    <message>
        <source>Makespan: {0} instance(s) × {1} contender(s) × {2} run(s), each of {3}·n·m ms.</source>
        <translation>最大完工时间：{0} 个实例 × {1} 种参比算法 × {2} 次运行，每次 {3}·n·m 毫秒。</translation>
    </message>
    <message>
        <source>ARD is the mean of 100·(value − base)/base.</source>
        <translation>ARD（平均相对百分比偏差）是 100·(目标值 − 基准值)/基准值的平均值。</translation>
    </message>
    <message>
        <source>The base is the best value that any run here found for the instance.</source>
        <translation>基准值是本实验所有运行在该实例上找到的最好值。</translation>
    </message>
    <message>
        <source>The base is the instance’s reference value; below zero, the reference is beaten.</source>
        <translation>基准值是该实例的参考值；小于零表示优于参考值。</translation>
    </message>
    <message>
        <source>The base is the reference value for {0} instance(s), and otherwise the best value that any run here found for the instance.</source>
        <translation>有 {0} 个实例以参考值为基准值，其余实例以本实验所有运行找到的最好值为基准值。</translation>
    </message>
    <message>
        <source>Unfinished: {0} of {1} run(s) missing.</source>
        <translation>尚未完成：{1} 次运行中还缺 {0} 次。</translation>
    </message>
    <message>
        <source>{0} run(s) failed, and no mean counts a failure: see Runs.</source>
        <translation>{0} 次运行失败，均不计入平均值，见“运行情况”。</translation>
    </message>
    <message>
        <source>Left out, with no result at all: {0}.</source>
        <translation>因没有任何结果而略去：{0}。</translation>
    </message>
    <message>
        <source>Left out, since no percentage can be taken of a base of zero: {0}.</source>
        <translation>因基准值为零、无法计算百分比而略去：{0}。</translation>
    </message>
    <message>
        <source>Left out: {0} instance(s) on which not every contender has a result.</source>
        <translation>已略去 {0} 个实例，因为并非每种参比算法在其上都有结果。</translation>
    </message>
    <message>
        <source>The data are unbalanced: a contender has {0} to {1} runs on an instance.</source>
        <translation>数据不均衡：每种参比算法在一个实例上有 {0} 至 {1} 次运行。</translation>
    </message>
    <message>
        <source>Every instance still weighs the same.</source>
        <translation>各实例的权重仍然相同。</translation>
    </message>
    <message>
        <source>The runs come from different versions of the program: {0}.</source>
        <translation>这些运行来自程序的不同版本：{0}。</translation>
    </message>
    <message>
        <source>There is nothing to compare so far.</source>
        <translation>目前还没有可比较的结果。</translation>
    </message>
    <message>
        <source>The failed runs, by cause.</source>
        <translation>失败的运行，按原因分类。</translation>
    </message>
    <message>
        <source>One instance is too few for a confidence interval.</source>
        <translation>只有一个实例，无法给出置信区间。</translation>
    </message>
    <message>
        <source>The 95% confidence intervals are taken over the {0} instances, after averaging each one’s runs.</source>
        <translation>先对每个实例的各次运行取平均，再在 {0} 个实例上计算 95% 置信区间。</translation>
    </message>
    <message>
        <source>Overlapping intervals do not rule out a difference: see Tests.</source>
        <translation>区间重叠并不意味着没有差异，见“显著性检验”。</translation>
    </message>
    <message>
        <source>ARD (%) by n jobs, m machines, F factories and s products.</source>
        <translation>按工件数 n、机器数 m、工厂数 F 和产品数 s 分组的 ARD (%)。</translation>
    </message>
    <message>
        <source>A group’s lowest is in bold.</source>
        <translation>每组的最小值用粗体标出。</translation>
    </message>
    <message>
        <source>Mean seconds until a run found its own best schedule.</source>
        <translation>每次运行找到其最好调度方案的平均秒数。</translation>
    </message>
    <message>
        <source>A group’s shortest is in bold, but a search that gets stuck early is quick too: read this beside the ARD.</source>
        <translation>每组的最短时间用粗体标出，但过早停滞的搜索用时也短，请结合 ARD 阅读。</translation>
    </message>
    <message>
        <source>No plot for what is the same in all instances: {0}.</source>
        <translation>在所有实例中都相同的因素不作图：{0}。</translation>
    </message>
    <message>
        <source>Lines that are not parallel show a lead that changes with the size.</source>
        <translation>折线不平行，表示领先幅度随规模而变化。</translation>
    </message>
    <message>
        <source>These are the best {0} contenders.</source>
        <translation>图中是最好的 {0} 种参比算法。</translation>
    </message>
    <message>
        <source>The instances do not cover all combinations of sizes evenly, so a slope may be another size’s doing.</source>
        <translation>实例没有均匀覆盖所有规模组合，因此斜率可能由另一规模因素造成。</translation>
    </message>
    <message>
        <source>Pairs are tested among 2 to {0} contenders, and here there are results of {1}.</source>
        <translation>两两检验需要 2 至 {0} 种参比算法，而这里有结果的是 {1} 种。</translation>
    </message>
    <message>
        <source>Too few instances for a test.</source>
        <translation>实例太少，无法检验。</translation>
    </message>
    <message>
        <source>With {0} pair(s) to compare, no difference can be significant on fewer than {1}, and there is {2}.</source>
        <translation>比较 {0} 对算法时，实例少于 {1} 个就不可能得出显著差异，而这里只有 {2} 个。</translation>
    </message>
    <message>
        <source>With {0} pair(s) to compare, no difference can be significant on fewer than {1}, and there are {2}.</source>
        <translation>比较 {0} 对算法时，实例少于 {1} 个就不可能得出显著差异，而这里只有 {2} 个。</translation>
    </message>
    <message>
        <source>More runs do not help: runs on one instance are not independent instances.</source>
        <translation>增加运行次数无济于事：同一实例上的多次运行不是相互独立的实例。</translation>
    </message>
    <message>
        <source>Two-sided Wilcoxon signed-rank tests, paired by instance, on the ARD of {0} instances.</source>
        <translation>对 {0} 个实例的 ARD 按实例配对，进行双侧 Wilcoxon 符号秩检验。</translation>
    </message>
    <message>
        <source>Holm’s correction is for {0} pair(s), at the 5% level.</source>
        <translation>对 {0} 对比较作 Holm 校正，显著性水平为 5%。</translation>
    </message>
    <message>
        <source>Wins are instances on which A has the lower ARD.</source>
        <translation>“胜”是 A 的 ARD 较低的实例个数。</translation>
    </message>
    <message>
        <source>A difference that is not shown may still exist.</source>
        <translation>未见显著差异并不表示没有差异。</translation>
    </message>
    <message>
        <source>Only the leader’s pairs are listed; the CSV file has all.</source>
        <translation>这里只列出与领先者的比较，全部结果见 CSV 文件。</translation>
    </message>
    <message>
        <source>ANOVA needs one result for each of the {0} combinations of {1}, and there are {2}.</source>
        <translation>方差分析要求 {1} 的 {0} 种组合各有一个结果，而现在有 {2} 个。</translation>
    </message>
    <message>
        <source>Too few data for ANOVA: it needs two instances, or two whole runs of one.</source>
        <translation>数据太少，无法作方差分析：需要两个实例，或一个实例上的两轮完整运行。</translation>
    </message>
    <message>
        <source>There is one instance, so what follows holds for that instance alone.</source>
        <translation>只有一个实例，因此以下结论仅适用于该实例。</translation>
    </message>
    <message>
        <source>Main effects: the ARD at each value, averaged over the other parameters.</source>
        <translation>主效应：各取值下的 ARD，已对其他参数取平均。</translation>
    </message>
    <message>
        <source>The 95% confidence intervals leave out the differences between instances.</source>
        <translation>95% 置信区间不含实例之间的差异。</translation>
    </message>
    <message>
        <source>Repeated-measures ANOVA over {0} instances: each effect is tested against how it varies between instances, with the Greenhouse–Geisser ε.</source>
        <translation>对 {0} 个实例作重复测量方差分析：每个效应以其在实例间的变异为误差进行检验，并用 Greenhouse–Geisser ε 校正。</translation>
    </message>
    <message>
        <source>With only {0} instances, all but very large effects go unnoticed.</source>
        <translation>只有 {0} 个实例，仅能发现很大的效应。</translation>
    </message>
    <message>
        <source>An effect that is the same for every instance has no error to be tested against.</source>
        <translation>对每个实例都相同的效应没有可供检验的误差。</translation>
    </message>
    <message>
        <source>The 95% confidence intervals leave out the differences between seeds.</source>
        <translation>95% 置信区间不含随机种子之间的差异。</translation>
    </message>
    <message>
        <source>Repeated-measures ANOVA over {0} seeds: each effect is tested against how it varies between seeds, with the Greenhouse–Geisser ε.</source>
        <translation>对 {0} 个随机种子作重复测量方差分析：每个效应以其在随机种子间的变异为误差进行检验，并用 Greenhouse–Geisser ε 校正。</translation>
    </message>
    <message>
        <source>With only {0} seeds, all but very large effects go unnoticed.</source>
        <translation>只有 {0} 个随机种子，仅能发现很大的效应。</translation>
    </message>
    <message>
        <source>An effect that is the same for every seed has no error to be tested against.</source>
        <translation>对每个随机种子都相同的效应没有可供检验的误差。</translation>
    </message>
    <message>
        <source>Bold effects are significant at 5% after Holm’s correction.</source>
        <translation>粗体的效应经 Holm 校正后在 5% 水平上显著。</translation>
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
        <source>Utilisation</source>
        <translation>利用率</translation>
    </message>
    <message>
        <source>Press Run to see each product’s times, and how busy each machine is.</source>
        <translation>点击“运行”，查看各产品的时间和各机器的繁忙程度。</translation>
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
        <translation>您的编辑已停止运行。“继续”将从其最好的方案接着搜索</translation>
    </message>
    <message>
        <source>The schedule has followed your edit. Continue improves it</source>
        <translation>调度方案已随编辑更新。“继续”可改进它</translation>
    </message>
    <message>
        <source>At most {0}% above the best that keeps the frozen work  ·  {1}</source>
        <translation>至多比保持冻结工作的最优值高 {0}%  ·  {1}</translation>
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
        <source>Finished after {0:,.1f} s with the best schedule that keeps the frozen work</source>
        <translation>已找到保持冻结工作的最优调度方案，用时 {0:,.1f} 秒</translation>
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
        <source>Instance and schedule (*.json)</source>
        <translation>实例和调度方案 (*.json)</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Instance (*.json)</source>
        <translation>实例 (*.json)</translation>
    </message>
    <message>
        <source>Workbook (*.xlsx)</source>
        <translation>工作簿 (*.xlsx)</translation>
    </message>
    <message>
        <source>CSV table (*.csv)</source>
        <translation>CSV 表 (*.csv)</translation>
    </message>
    <message>
        <source>Hatami benchmark text (*.txt)</source>
        <translation>Hatami 基准文本 (*.txt)</translation>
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
        <source>Total flowtime {0}  ·  Makespan {1}</source>
        <translation>总流经时间 {0}  ·  最大完工时间 {1}</translation>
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
        <source>{0} Release to drop it, or press Esc to cancel.</source>
        <translation>{0}松开鼠标即可放下，按 Esc 取消。</translation>
    </message>
    <message>
        <source>Click a bar to see what sets its product’s finish. Drag a bar to move it; when zoomed in, click it first.</source>
        <translation>点击条块，查看是什么决定了其产品的完工时间。拖动条块可移动它；放大后需先点击。</translation>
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
        <source>{0} is frozen, so it and its jobs cannot be moved.</source>
        <translation>{0} 已冻结，它和它的工件都不能移动。</translation>
    </message>
</context>
<context>
    <name>Sentences</name>
    <message>
        <source>Total flowtime</source>
        <translation>总流经时间</translation>
    </message>
    <message>
        <source>Makespan</source>
        <translation>最大完工时间</translation>
    </message>
    <message>
        <source>{product} finishes at {finish}.</source>
        <translation>{product} 于 {finish} 完工。</translation>
    </message>
    <message>
        <source>Assembly waited {waited} for {job}, which left {machine} in {factory} at {arrival}.</source>
        <translation>装配机为 {job} 等待了 {waited}，该工件于 {arrival} 离开 {factory} 的 {machine}。</translation>
    </message>
    <message>
        <source>{product} finishes at {finish}, after {queued} in the queue for assembly.</source>
        <translation>{product} 排队等待装配 {queued} 后，于 {finish} 完工。</translation>
    </message>
    <message>
        <source>The station has been busy since it waited {waited} for {job} of {first}, which left {machine} in {factory} at {arrival}.</source>
        <translation>装配机曾为 {first} 的 {job} 等待 {waited}，此后一直繁忙；该工件于 {arrival} 离开 {factory} 的 {machine}。</translation>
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
        <source>Drag a job to another product</source>
        <translation>可将工件拖到其他产品</translation>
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
        <source>Jobs {0:,}  ·  Products {1:,}  ·  Machines {2}  ·  Factories {3}</source>
        <translation>工件 {0:,}  ·  产品 {1:,}  ·  机器 {2}  ·  工厂 {3}</translation>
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
        <source>Assembly</source>
        <translation>装配</translation>
    </message>
    <message>
        <source>Busy for {0} of {1}: {2}</source>
        <translation>{1} 中繁忙 {0}：{2}</translation>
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
    <name>WhatIfPage</name>
    <message>
        <source>Fewest factories</source>
        <translation>最少工厂数</translation>
    </message>
    <message>
        <source>Most factories</source>
        <translation>最多工厂数</translation>
    </message>
    <message>
        <source>How long to search for each number. The other settings are the Solver panel’s.</source>
        <translation>每种工厂数的搜索时长。其他设置取自“求解器”面板。</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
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
        <source>What if there were</source>
        <translation>假如有</translation>
    </message>
    <message>
        <source>to</source>
        <translation>至</translation>
    </message>
    <message>
        <source>factories? Search each for</source>
        <translation>个工厂呢？每种搜索</translation>
    </message>
    <message>
        <source>{0} cannot run.</source>
        <translation>{0} 无法运行。</translation>
    </message>
    <message>
        <source>The solver failed. The results so far are kept.</source>
        <translation>求解器出错。已保留目前的结果。</translation>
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
        <source>IIG against its rivals</source>
        <translation>IIG 与对比算法</translation>
    </message>
    <message>
        <source>The 32 settings of IIG</source>
        <translation>IIG 的 32 种参数配置</translation>
    </message>
    <message>
        <source>CDS-NEH against a random start</source>
        <translation>CDS-NEH 与随机初始化</translation>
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
        <source>Instances per group</source>
        <translation>每组实例数</translation>
    </message>
    <message>
        <source>How many instances to take from each of the paper&apos;s 18 groups.</source>
        <translation>从论文的 18 组实例中，每组选取多少个。</translation>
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
        <source>A removed product also loses one job in every β, to be put back one by one: 1 removes all its jobs, 2 removes half.</source>
        <translation>被移除的产品中，每 β 个工件还会移除一个，再逐个插回：1 表示移除全部工件，2 表示移除一半。</translation>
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
        <source>Time limit</source>
        <translation>时间上限</translation>
    </message>
    <message>
        <source>Stop after this many seconds. Compiling and pauses do not count.</source>
        <translation>经过这么多秒后停止。编译和暂停的时间不计在内。</translation>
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
