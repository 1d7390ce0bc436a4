<?xml version="1.0" encoding="UTF-8"?>
<projectDescription>
	<name>controller</name>
	<comment></comment>
	<projects>
	</projects>
	<buildSpec>
		<buildCommand>
			<name>gr1.ui.builder</name>
			<arguments>
			</arguments>
		</buildCommand>
	</buildSpec>
	<natures>
		<nature>gr1.ui.nature</nature>
	</natures>
</projectDescription>
